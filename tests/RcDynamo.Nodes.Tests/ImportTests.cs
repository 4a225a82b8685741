using System.Collections;
using System.Reflection;
using Autodesk.DesignScript.Runtime;

namespace RcDynamo.Nodes.Tests;

/// <summary>Several ordinary C# signatures make a node, or the whole library, vanish from Dynamo with no error.</summary>
public class ImportTests
{
    private const BindingFlags Public = BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private static readonly Type[] Plain = [typeof(double), typeof(bool), typeof(string), typeof(object)];

    private static IEnumerable<Type> Classes => Node.Library.ExportedTypes;

    [Test]
    public void Every_public_type_is_a_plain_class_with_a_distinctive_name()
    {
        var faulty =
            Classes.Where(type => !type.IsClass || IsOpen(type) || type.BaseType != typeof(object) || type.IsGenericType || type.IsNested
            || typeof(IEnumerable).IsAssignableFrom(type) || !type.Name.StartsWith("Rc", StringComparison.Ordinal));
        Assert.That(faulty, Is.Empty);
    }

    [Test]
    public void Every_public_member_is_a_static_node_or_ToString()
    {
        // This rules out constructors, properties, operators and what a record generates.
        var faulty = Classes.SelectMany(type => type.GetMembers(Public)).Where(member => member is not MethodInfo method
            || (method.Name != nameof(ToString) && (!method.IsStatic || method.IsGenericMethod || method.IsSpecialName)));
        Assert.That(faulty, Is.Empty);
    }

    [Test]
    public void Every_value_reads_well_in_a_watch_node() =>
        Assert.That(Classes.Where(type => !type.IsAbstract && type.GetMethod(nameof(ToString), Public) is null), Is.Empty);

    [Test]
    public void No_node_is_overloaded() => Assert.That(Node.All.Select(node => node.Name), Is.Unique);

    [Test]
    public void Inputs_are_plain_values_or_our_classes()
    {
        // Not an enum, decimal, span, interface, reference or foreign class; not an int, which Dynamo rounds to; and not a
        // typed list, which Dynamo splits at a null.
        Assert.That(
            Parameters(parameter => !Plain.Contains(parameter.ParameterType) && !Classes.Contains(parameter.ParameterType)), Is.Empty);
        Assert.That(
            Parameters(parameter =>
                parameter.IsDefined(typeof(ArbitraryDimensionArrayImportAttribute)) && parameter.ParameterType != typeof(object)),
            Is.Empty);
    }

    [Test]
    public void No_input_is_a_bool_since_Dynamo_would_make_false_of_a_null() =>
        Assert.That(Parameters(parameter => parameter.ParameterType == typeof(bool)), Is.Empty);

    [Test]
    public void A_typed_array_that_may_hold_groups_is_marked_as_of_any_depth() => Assert.That(
        Node.All.Where(node => node.Method.ReturnType.GetElementType() is { IsClass: true, IsSealed: false } item && Classes.Contains(item))
            .Select(node => node.Method.ReturnParameter.IsDefined(typeof(ArbitraryDimensionArrayImportAttribute))),
        Is.Not.Empty.And.All.True);

    [Test]
    public void Every_default_is_a_finite_number_a_flag_or_text() => Assert.That(
        Parameters(
            parameter => parameter.IsOptional && parameter.DefaultValue is not (
                bool or string or double and > double.MinValue and < double.MaxValue)),
        Is.Empty);

    [Test]
    public void Lacing_cannot_split_the_loads_or_results_that_a_node_takes_together()
    {
        var together = Node.All.Where(node => node.Inputs.Any(port => port is { Name: "loads" or "results", Default: null })).ToList();
        Assert.That(together.Select(node => node.Method.IsDefined(typeof(IsLacingDisabledAttribute))), Is.Not.Empty.And.All.True);
    }

    [Test]
    public void Dynamo_never_pairs_columns_with_their_lists_of_loads() => Assert.That(
        Parameters(parameter => parameter.Name is "column" or "columns" or "loads"
            && ((MethodInfo)parameter.Member).GetParameters().Any(other => other.Name == "loads")
            && !parameter.IsDefined(typeof(ArbitraryDimensionArrayImportAttribute))),
        Is.Empty);

    [Test]
    public void No_port_is_named_as_a_DesignScript_keyword()
    {
        string[] keywords = ["break", "class", "constructor", "continue", "def", "else", "elseif", "extends", "for", "from", "if", "import",
            "in", "return", "var", "while"];
        Assert.That(Parameters(parameter => keywords.Contains(parameter.Name)), Is.Empty);
    }

    [Test]
    public void Outputs_are_named_ports_or_values_that_Dynamo_can_read()
    {
        static bool IsReadable(Type type) =>
            type.IsSZArray ? IsReadable(type.GetElementType()) : Plain.Contains(type) || Classes.Contains(type);
        var faulty = Node.All.Where(node =>
            node.Outputs is null ? !IsReadable(node.Method.ReturnType) : node.Method.ReturnType != typeof(Dictionary<string, object>));
        Assert.That(faulty, Is.Empty);
    }

    // A class that is not sealed has no constructor that others could call.
    private static bool IsOpen(Type type) => !type.IsSealed && type.GetConstructors(BindingFlags.NonPublic | BindingFlags.Instance)
        .Any(constructor => constructor.IsFamily || constructor.IsFamilyOrAssembly);

    private static IEnumerable<string> Parameters(Func<ParameterInfo, bool> isFaulty) =>
        Node.All.SelectMany(node => node.Method.GetParameters().Where(isFaulty).Select(parameter => $"{node} {parameter.Name}"));
}
