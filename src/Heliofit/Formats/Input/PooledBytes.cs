using Heliofit.Numerics;

namespace Heliofit.Formats.Input;

/// <summary>A growing buffer from a pool, so that reading a thousand files does not allocate a thousand large arrays.</summary>
internal sealed class PooledBytes(int capacity) : IDisposable
{
    private const int SmallestBytes = 1 << 14;

    /// <summary>A larger buffer is not worth holding on to.</summary>
    private const int LargestKeptBytes = 1 << 24;

    private static readonly List<ArraySegment<byte>> Pool = [];

    private ArraySegment<byte> memory = Rent(capacity);

    public int Length { get; private set; }

    public ArraySegment<byte> Segment => memory[..Length];

    public ReadOnlySpan<byte> Span => Segment;

    /// <summary>Replaces the content with a stream's, up to a length.</summary>
    public void Fill(Stream source, int most)
    {
        Length = 0;
        while (Length < most)
        {
            if (Length == memory.Count)
            {
                Grow((int)Math.Min(2L * Length, most));
            }

            int count = source.Read(memory.Array!, memory.Offset + Length, Math.Min(memory.Count, most) - Length);
            if (count <= 0)
            {
                return;
            }

            Length += count;
        }
    }

    public void Truncate(int most) => Length = Math.Min(Length, most);

    public Stream OpenRead(int? length = null) => new MemoryStream(memory.Array!, memory.Offset, length ?? Length, writable: false);

    public void Dispose()
    {
        Return(memory);
        (memory, Length) = (ArraySegment<byte>.Empty, 0);
    }

    private static ArraySegment<byte> Rent(int size)
    {
        lock (Pool)
        {
            // The pool is in order of size, so this is the smallest that will do.
            if (Pool.FindIndex(free => free.Count >= size) is >= 0 and int index)
            {
                ArraySegment<byte> found = Pool[index];
                Pool.RemoveAt(index);
                return found;
            }
        }

        return WorkingMemory.Allocate(
            size > LargestKeptBytes ? size : (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Math.Max(size, SmallestBytes)));
    }

    private static void Return(ArraySegment<byte> used)
    {
        lock (Pool)
        {
            if (used.Count is > 0 and <= LargestKeptBytes)
            {
                Pool.Insert(Pool.FindLastIndex(free => free.Count < used.Count) + 1, used);
            }
        }
    }

    private void Grow(int size)
    {
        ArraySegment<byte> larger = Rent(size);
        Span.CopyTo(larger);
        Return(memory);
        memory = larger;
    }
}
