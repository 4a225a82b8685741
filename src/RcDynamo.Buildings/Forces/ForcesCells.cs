using RcDynamo.Tables.Files;
using RcDynamo.Tables.Reading;

namespace RcDynamo.Buildings.Forces;

/// <summary>Turns the rows of one table into <see cref="ForceRow"/>s, and lends their cells to the format's rule.</summary>
internal sealed class ForcesCells(TableReader reader, ForcesLayout layout, ForcesFile file)
{
    private const double Largest = 1e12;

    private static readonly string[] Totals = ["total", "sum", "итого", "всего", "разом"];

    private readonly string?[] above = new string?[layout.Header.Columns.Count];
    private readonly Row cells = reader.Row;
    private readonly char? delimiter = file.Source.Delimiter;
    private readonly bool hasParts = ForcesLayout.Fields.Any(field => field is > Field.My and < Field.Vx && layout[field] >= 0);
    private readonly bool hasStepTypes = !layout.Format.IsTyped && layout.Format.SourceOf(Field.Envelope)?.IsMapped != true;
    private readonly bool mayEndEmpty = layout.Format.IsTyped
        && !layout.Format.Sources.Any(
            source => source.Field is >= Field.N and <= Field.My && layout[source.Field] == layout.Header.Columns.Count - 1);

    private Envelope envelopeAbove;

    public Header Header => layout.Header;

    public ForcesLayout Layout => layout;

    public ExportedModel Model => file.Model;

    /// <inheritdoc cref="ForcesFile.Memory"/>
    public Dictionary<string, string> Memory => file.Memory;

    /// <summary>What a format's rule must verify once the table has ended.</summary>
    public Action? AtEnd { get; set; }

    /// <summary>A cell of the row in hand; empty for column -1.</summary>
    public string Text(int column) => cells.Text(column);

    /// <summary>A cell, or the last one above it where it is blank. It must be asked for on every row.</summary>
    public string Repeated(int column) =>
        column < 0 ? "" : cells.IsBlank(column) ? above[column] ?? "" : above[column] = cells.Text(column);

    /// <param name="isMember">Tells a member whose forces are missing from a note under the table.</param>
    public IEnumerable<ForceRow> Read(Func<string, bool> isMember)
    {
        var rule = layout.Format.Rule?.Invoke(this);
        var sideCells = layout.Format.IsTyped ? new SideCells(layout) : null;
        if (layout.Format.IsTyped)
        {
            reader.FillMergedCells();
        }

        while (reader.NextRow())
        {
            var row = new ForceRow(layout, cells.Number);
            if (IsNote(isMember) || IsTotal(isMember))
            {
                row.LeftOut = LeftOut.NoForces;
                row.Detail = Array.Find(cells.Texts(), text => text.Length > 0)!;
                reader.Unread.AddLine(Header.Place, string.Join(" ", cells.Texts()));

                // The note may be the name of what follows, so a blank name below it must not repeat the one above.
                foreach (var column in new[] { layout[Field.Storey], layout[Field.Column] }.Where(column => !cells.IsBlank(column)))
                {
                    above[column] = null;
                }

                yield return row;
                continue;
            }

            ReadNames(row);
            ReadForces(row);
            ReadShears(row);
            sideCells?.Read(cells);
            rule?.Invoke(row);
            if (row.Label.Length == 0)
            {
                Refuse(row, Field.Column, "the cell is empty");
            }

            yield return row;
        }

        if (sideCells?.Warning is { } warning)
        {
            file.Warnings.Add(warning);
        }

        AtEnd?.Invoke();
    }

    public void Refuse(ForceRow row, Field field, string cause) => row.Error ??= $"{Header.WhereIs(row.Number, layout[field])}: {cause}.";

    private bool IsNote(Func<string, bool> isMember) =>
        cells.Filled == 1 && cells.Numbers == 0 && cells.IsBlank(layout[Field.N]) && cells.IsBlank(layout[Field.Combination])
        && (cells.IsBlank(layout[Field.Column]) || !isMember(cells.Text(layout[Field.Column])));

    private bool IsTotal(Func<string, bool> isMember) =>
        cells.IsBlank(layout[Field.Combination]) && cells.Text(layout[layout[Field.Storey] >= 0 ? Field.Storey : Field.Column]) is var name
        && name.Length is >= 3 and <= 6 && Array.Exists(Totals, name.TrimEnd(':').Is) && !isMember(name);

    private void ReadNames(ForceRow row)
    {
        row.Error = RowFaults.Overrun(cells, Header, delimiter, mayEndEmpty);
        row.Storey = Name(row, Field.Storey);
        row.Label = Name(row, Field.Column);
        row.Element = Repeated(layout[Field.Element]);
        row.Combination = Name(row, Field.Combination);

        var column = layout[Field.Station];
        var station = layout.Format.IsTyped ? Text(column) : Repeated(column);
        row.Station = station.Contains(",") && NumberText.Read(station, out _) != NumberForm.None ? station.Replace(',', '.') : station;

        if (layout[Field.Envelope] >= 0)
        {
            row.Envelope = envelopeAbove = ReadEnvelope(row);
        }
    }

    private Envelope ReadEnvelope(ForceRow row)
    {
        // A blank step means no envelope, unless the combination's name is left blank as well.
        var step = Text(layout[Field.Envelope]);
        if (step.Length == 0)
        {
            return cells.IsBlank(layout[Field.Combination]) ? envelopeAbove : Envelope.None;
        }

        var envelope = EnvelopeWords.Parse(step, hasStepTypes);
        row.IsExtreme = envelope == Envelope.None && (step.Has("max") || step.Has("min"));
        if (envelope is null)
        {
            Refuse(
                row, Field.Envelope, $"{UserText.Quote(step)} is neither Max nor Min; leave the cell empty where the forces act together");
        }

        return envelope ?? Envelope.None;
    }

    private string Name(ForceRow row, Field field)
    {
        var name = Repeated(layout[field]);
        if (UserText.IsSpreadsheetError(name))
        {
            Refuse(row, field, $"{UserText.Quote(name)} is a spreadsheet's error, not a name");
        }
        else if (RowFaults.IsDitto(name))
        {
            Refuse(row, field, $"{UserText.Quote(name)} is a ditto mark, not a name; leave the cell empty to repeat the one above");
        }
        else if (RowFaults.HoldsRows(name, cells, delimiter))
        {
            Refuse(row, field, "the name holds a line break and a row's worth of delimiters; remove the stray quotes around those rows");
        }

        return name;
    }

    private void ReadForces(ForceRow row)
    {
        row.N = Number(row, Field.N);
        if (!hasParts)
        {
            row.X = new(Number(row, Field.Mx));
            row.Y = new(Number(row, Field.My));
            return;
        }

        row.X = new(
            Number(row, Field.Mx),
            Optional(row, Field.MxLong),
            Optional(row, Field.MxSway),
            Optional(row, Field.MxOther),
            Optional(row, Field.MxOtherLong),
            Optional(row, Field.MxOtherSway));
        row.Y = new(
            Number(row, Field.My),
            Optional(row, Field.MyLong),
            Optional(row, Field.MySway),
            Optional(row, Field.MyOther),
            Optional(row, Field.MyOtherLong),
            Optional(row, Field.MyOtherSway));
        row.NLong = Optional(row, Field.NLong);
    }

    private void ReadShears(ForceRow row)
    {
        row.ShearError = layout.ShearProblem;
        if (layout.HasShear && row.ShearError is null)
        {
            row.Vx = Shear(row, Field.Vx, other: Field.Vy);
            row.Vy = Shear(row, Field.Vy, other: Field.Vx);
        }
    }

    private double Shear(ForceRow row, Field field, Field other)
    {
        // A typed table leaves out the direction that has no shear. A program never does.
        if (layout.Format.IsTyped && cells.IsBlank(layout[field]) && !cells.IsBlank(layout[other]))
        {
            return 0;
        }

        if (TryForce(field, out var value) is not { } problem)
        {
            return value;
        }

        row.ShearError ??= $"{Header.WhereIs(row.Number, layout[field])}: {problem}.";
        return 0;
    }

    private double? Optional(ForceRow row, Field field) => cells.IsBlank(layout[field]) ? null : Number(row, field);

    private double Number(ForceRow row, Field field)
    {
        if (TryForce(field, out var value) is { } problem)
        {
            Refuse(row, field, problem);
        }

        if (value != 0)
        {
            layout.Units.Use(field);
        }

        return value;
    }

    /// <summary>Reads a force in our units and signs; 0 where the table has no such column. Returns null, or what is wrong.</summary>
    private string? TryForce(Field field, out double value)
    {
        var column = layout[field];
        if (column < 0)
        {
            value = 0;
            return null;
        }

        var problem = reader.TryNumber(column, out var written);

        // Adding zero turns -0 into 0.
        value = (written * layout.Factor(field)) + 0.0;
        if (problem is not null)
        {
            var what = field switch { Field.Mx or Field.My => "moment", Field.Vx or Field.Vy => "shear", _ => null };
            return what is not null && cells.IsBlank(column) ? $"{problem}; write 0 for no {what}" : problem;
        }

        return Math.Abs(value) > Largest ? $"{UserText.Quote(Text(column))} is too large to be a force" : null;
    }
}
