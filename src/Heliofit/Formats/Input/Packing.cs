using System.Buffers.Binary;
using System.IO.Compression;
using ICSharpCode.SharpZipLib;
using ICSharpCode.SharpZipLib.Checksum;
using ICSharpCode.SharpZipLib.GZip;
using ICSharpCode.SharpZipLib.Lzw;

namespace Heliofit.Formats.Input;

/// <summary>Knows packed data by its first bytes, and takes one layer of packing off.</summary>
internal static class Packing
{
    public const string Gzip = "gzip";
    public const string Compress = "compress";
    public const string Zip = "zip";

    // Orbit files shrink to about a third. The bound keeps a damaged size field from reserving gigabytes.
    private const int LikelyRatio = 6;

    /// <summary>The packer's name; null for data that is not packed.</summary>
    public static string? Of(ReadOnlySpan<byte> data) => data switch
    {
        [0x1F, 0x8B, ..] => Gzip,
        [0x1F, 0x9D, ..] => Compress,
        [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => Zip,
        [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', ..] => "bzip2",
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => "xz",
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "7z",
        [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, ..] => "rar",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "zstd",
        { Length: >= 512 } when data[257..].StartsWith("ustar"u8) && data[..100].Contains((byte)0) => "tar",
        _ => null,
    };

    /// <summary>A size of buffer that usually takes the unpacked data in one go.</summary>
    public static int LikelySize(ReadOnlySpan<byte> packed) =>
        (int)Math.Min(Of(packed) == Gzip ? StatedSize(packed) + 1L : int.MaxValue, (long)LikelyRatio * packed.Length);

    /// <summary>Unpacks at most <paramref name="most"/> bytes.</summary>
    /// <returns>False where the packed data ends early, which is looked for only with <paramref name="checkEnd"/>.</returns>
    public static bool Unpack(string path, PooledBytes packed, PooledBytes unpacked, int most, bool checkEnd)
    {
        string? packer = Of(packed.Span);
        try
        {
            switch (packer)
            {
                case Gzip:
                    return Gunzip(packed, unpacked, most, checkEnd);
                case Compress:
                    Uncompress(packed, unpacked, most);
                    return true;
                case Zip:
                    Unzip(path, packed, unpacked, most);
                    return true;
                default:
                    throw InputException.In(path, $"is packed with {packer}; only gzip, compress (.Z) and zip are read. Unpack it first.");
            }
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            // On damaged data the unpackers throw many kinds of exception, index faults among them.
            throw InputException.In(path, $"its {packer} packing is damaged or cut short. Download or copy the file again.", fault);
        }
    }

    private static uint StatedSize(ReadOnlySpan<byte> gzip) => gzip.Length < 18 ? 0 : BinaryPrimitives.ReadUInt32LittleEndian(gzip[^4..]);

    private static bool Gunzip(PooledBytes packed, PooledBytes unpacked, int most, bool checkEnd)
    {
        // A download into reserved space ends in zeros, which would inflate to plausible text.
        int written = packed.Span.TrimEnd((byte)0).Length;
        using (var inflater = new GZipStream(packed.OpenRead(written), CompressionMode.Decompress))
        {
            unpacked.Fill(inflater, most);
        }

        // GZipStream compares a member's checksum as soon as it gets there, but is silent where it does not get there.
        bool endsWithItsSize = unpacked.Length > 0 && StatedSize(packed.Span) == unpacked.Length;
        return !checkEnd || unpacked.Length == most || endsWithItsSize || EveryMemberEnds(packed);
    }

    /// <summary>Asks a slower but stricter inflater, for gzip data that is cut, padded or made of several members.</summary>
    private static bool EveryMemberEnds(PooledBytes packed)
    {
        try
        {
            using var strict = new GZipInputStream(packed.OpenRead());
            strict.CopyTo(Stream.Null);
            return true;
        }
        catch (Exception fault) when (fault is SharpZipBaseException or EndOfStreamException)
        {
            return false;
        }
    }

    private static void Uncompress(PooledBytes packed, PooledBytes unpacked, int most)
    {
        using var stream = new LzwInputStream(packed.OpenRead());
        unpacked.Fill(stream, most);
    }

    private static void Unzip(string path, PooledBytes packed, PooledBytes unpacked, int most)
    {
        using var archive = new ZipArchive(packed.OpenRead(), ZipArchiveMode.Read);
        ZipArchiveEntry[] entries = [.. archive.Entries.Where(HoldsData)];
        if (entries is not [ZipArchiveEntry entry])
        {
            throw InputException.In(path, $"is a zip archive of {entries.Length} files, not of one. Unpack it and give the files.");
        }

        if (entry.IsEncrypted)
        {
            throw InputException.In(path, "is a zip archive with a password. Unpack it first.");
        }

        using Stream stream = entry.Open();
        unpacked.Fill(stream, most);

        // ZipArchive does not compare the checksum itself.
        var checksum = new Crc32();
        checksum.Update(unpacked.Segment);
        if (unpacked.Length < most && checksum.Value != entry.Crc32)
        {
            throw new InvalidDataException("The checksum differs.");
        }
    }

    // macOS adds an entry of attributes for each file that it zips.
    private static bool HoldsData(ZipArchiveEntry entry) =>
        entry.Name is not ("" or ".DS_Store") && !entry.FullName.StartsWith("__MACOSX/", StringComparison.Ordinal);
}
