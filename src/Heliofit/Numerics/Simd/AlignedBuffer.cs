namespace Heliofit.Numerics.Simd;

/// <summary>Working memory that starts on a cache line, which a managed array of vectors does not, and is reused as it grows.</summary>
internal sealed unsafe class AlignedBuffer<T>
    where T : unmanaged
{
    private const int Alignment = 64;
    private byte[] memory = [];
    private int offset;
    private int length;

    public Span<T> Span => System.Runtime.InteropServices.MemoryMarshal.Cast<byte, T>(memory.AsSpan(offset, length * sizeof(T)));

    /// <summary>Sets the length. The content is then arbitrary.</summary>
    public Span<T> Resize(int count)
    {
        int bytes = checked(count * sizeof(T) + Alignment);
        if (bytes > memory.Length)
        {
            memory = GC.AllocateUninitializedArray<byte>(bytes, pinned: true);
            fixed (byte* start = memory)
            {
                offset = (int)(-(nint)start & (Alignment - 1));
            }
        }

        length = count;
        return Span;
    }

    /// <summary>Sets the length and the content to zero.</summary>
    public Span<T> Zeroed(int count)
    {
        Resize(count).Clear();
        return Span;
    }
}
