namespace RcDynamo.Tables.Output;

/// <summary>Writes to a file, and words its faults, such as a full disk, with the name that the user knows it by.</summary>
internal sealed class NamedStream(FileStream file, Func<Exception, InputException> explain) : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => file.CanSeek;

    public override bool CanWrite => file.CanWrite;

    public override long Length => file.Length;

    public override long Position
    {
        get => file.Position;
        set => Seek(value, SeekOrigin.Begin);
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => Guard(() => file.Write(buffer, offset, count));

    public override void Flush() => Guard(file.Flush);

    public override void SetLength(long value) => Guard(() => file.SetLength(value));

    public override long Seek(long offset, SeekOrigin origin)
    {
        Guard(() => file.Seek(offset, origin));
        return file.Position;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            Guard(file.Dispose);
        }

        base.Dispose(disposing);
    }

    private void Guard(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (InputException.IsFileFault(error))
        {
            throw explain(error);
        }
    }
}
