using System.Buffers.Binary;
using System.Drawing;
using System.IO.Compression;
using System.Numerics;
using System.Text;

namespace RcDynamo.Packager.Icons;

/// <summary>A drawing on a grid of 32 × 32 with y down, which can be saved as a PNG of any size.</summary>
internal sealed class Canvas
{
    private const float Grid = 32;

    // Each shape is its colour and the distance from a point to its edge, negative inside.
    private readonly List<(Color Colour, Func<Vector2, float> Distance)> shapes = [];

    public Canvas Disc(Color colour, float x, float y, float radius) => Add(colour, point => Vector2.Distance(point, new(x, y)) - radius);

    public Canvas Box(Color colour, float left, float top, float right, float bottom) =>
        Add(colour, point => Math.Max(Math.Max(left - point.X, point.X - right), Math.Max(top - point.Y, point.Y - bottom)));

    /// <summary>A polyline through x, y, x, y and so on.</summary>
    public Canvas Line(Color colour, float width, params float[] path)
    {
        Vector2[] points = [.. path.Chunk(2).Select(pair => new Vector2(pair[0], pair[1]))];
        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            float Share(Vector2 point) => Math.Clamp(Vector2.Dot(point - from, to - from) / Vector2.DistanceSquared(from, to), 0, 1);
            Add(colour, point => Vector2.Distance(point, Vector2.Lerp(from, to, Share(point))) - (width / 2));
        }

        return this;
    }

    public byte[] ToPng(int size)
    {
        using var packed = new MemoryStream();
        using (var rows = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            for (var y = 0; y < size; y++)
            {
                // A row starts with its filter, and 0 is none.
                rows.Write([0, .. Enumerable.Range(0, size).SelectMany(x => Pixel(new Vector2(x + 0.5f, y + 0.5f), size / Grid))]);
            }
        }

        // Eight bits for each of red, green, blue and alpha.
        byte[] header = [.. BigEndian((uint)size), .. BigEndian((uint)size), 8, 6, 0, 0, 0];
        return [0x89, .. "PNG\r\n\u001a\n"u8, .. Chunk("IHDR", header), .. Chunk("IDAT", packed.ToArray()), .. Chunk("IEND", [])];
    }

    private static byte[] Chunk(string type, byte[] data)
    {
        byte[] body = [.. Encoding.ASCII.GetBytes(type), .. data];
        var crc = uint.MaxValue;
        foreach (var each in body)
        {
            crc ^= each;
            for (var bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
            }
        }

        return [.. BigEndian((uint)data.Length), .. body, .. BigEndian(~crc)];
    }

    private static byte[] BigEndian(uint value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }

    private Canvas Add(Color colour, Func<Vector2, float> distance)
    {
        shapes.Add((colour, distance));
        return this;
    }

    private byte[] Pixel(Vector2 centre, float scale)
    {
        var sum = Vector4.Zero;
        foreach (var (colour, distance) in shapes)
        {
            var cover = Math.Clamp(0.5f - (distance(centre / scale) * scale), 0, 1);
            sum = Vector4.Lerp(sum, new(colour.R, colour.G, colour.B, 1), cover);
        }

        byte Straight(float value) => sum.W == 0 ? (byte)0 : (byte)Math.Round(value / sum.W);
        return [Straight(sum.X), Straight(sum.Y), Straight(sum.Z), (byte)Math.Round(255 * sum.W)];
    }
}
