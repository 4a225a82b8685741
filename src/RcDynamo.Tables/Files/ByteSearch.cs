namespace RcDynamo.Tables.Files;

internal static class ByteSearch
{
    /// <summary>Whether the rest of the stream holds the word. The word's first byte must not come again in it.</summary>
    public static bool Holds(Stream stream, byte[] word)
    {
        var block = new byte[64 * 1024];
        var matched = 0;
        for (int count; (count = stream.Read(block, 0, block.Length)) > 0;)
        {
            for (var i = 0; i < count; i++)
            {
                if (block[i] != word[matched])
                {
                    matched = block[i] == word[0] ? 1 : 0;
                }
                else if (++matched == word.Length)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
