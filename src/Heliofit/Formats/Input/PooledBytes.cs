using System.Buffers;

namespace Heliofit.Formats.Input;

/// <summary>A growing buffer from the shared pool, so that reading a thousand files does not allocate a thousand large arrays.</summary>
internal sealed class PooledBytes(int capacity) : IDisposable
{
    private byte[] array = ArrayPool<byte>.Shared.Rent(Math.Max(capacity, 4096));

    public int Length { get; private set; }

    public ArraySegment<byte> Segment => new(array, 0, Length);

    public ReadOnlySpan<byte> Span => Segment;

    /// <summary>Replaces the content with a stream's, up to a length.</summary>
    public void Fill(Stream source, int most)
    {
        Length = 0;
        while (Length < most)
        {
            if (Length == array.Length)
            {
                Grow((int)Math.Min(2L * Length, most));
            }

            int count = source.Read(array, Length, Math.Min(array.Length, most) - Length);
            if (count <= 0)
            {
                return;
            }

            Length += count;
        }
    }

    public void Truncate(int most) => Length = Math.Min(Length, most);

    public Stream OpenRead(int? length = null) => new MemoryStream(array, 0, length ?? Length, writable: false);

    public void Dispose()
    {
        ArrayPool<byte>.Shared.Return(array);
        (array, Length) = ([], 0);
    }

    private void Grow(int size)
    {
        byte[] larger = ArrayPool<byte>.Shared.Rent(size);
        Span.CopyTo(larger);
        ArrayPool<byte>.Shared.Return(array);
        array = larger;
    }
}
