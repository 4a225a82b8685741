using RcDynamo.Members;
using RcDynamo.Methods;

namespace RcDynamo.Buildings.Batches;

/// <summary>One schedule row's checkers. They are large, so they are kept only from its first row of forces to its last.</summary>
internal sealed class ColumnCheckers(Column column, RunOptions options)
{
    private ColumnChecker?[]? kept = new ColumnChecker?[options.Methods.Count];
    private int rowsLeft;

    /// <summary>By the method's place in the options. Two threads may each make one, and the two are alike.</summary>
    public ColumnChecker this[int method] => kept is { } all ? all[method] ??= Make(method) : Make(method);

    public void Expect(int rows) => rowsLeft += rows;

    public void RowDone()
    {
        if (--rowsLeft == 0)
        {
            kept = null;
        }
    }

    private ColumnChecker Make(int method) => options.Methods[method].For(column, options.Check);
}
