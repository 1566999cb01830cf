using System.Text;

namespace Heliofit.Formats.Input;

/// <summary>A file's content, unpacked and decoded by what it is and not by its name. Its spans last until it is disposed.</summary>
internal sealed class InputFile : IDisposable
{
    // What a packer's own header and tables may take before the first byte of content.
    private const int PackingOverhead = 1024;
    private const int OverTheLimit = Limits.MaxUnpackedBytes + 1;

    private PooledBytes content = new(0);
    private PooledBytes? transcoded;

    private InputFile(string path) => Path = path;

    public string Path { get; }

    /// <summary>Whether the packed data ended early, so that the content stops anywhere.</summary>
    public bool IsCut { get; private set; }

    /// <summary>The unpacked content.</summary>
    public ReadOnlySpan<byte> Bytes => content.Span;

    /// <summary>The content as text in which ASCII is itself, without a byte-order mark, DOS's end mark or padding zeros.</summary>
    public ReadOnlySpan<byte> Text
    {
        get
        {
            if (transcoded is null && TextEncodings.WideEncodingOf(Bytes) is Encoding wide)
            {
                using Stream utf8 = Encoding.CreateTranscodingStream(content.OpenRead(), wide, Encoding.UTF8);
                transcoded = new PooledBytes(content.Length / 2);
                transcoded.Fill(utf8, int.MaxValue);
            }

            return TextEncodings.WithoutMarks((transcoded ?? content).Span).TrimEnd("\0\u001A"u8);
        }
    }

    /// <summary>Reads all of a file. A cut one is refused, unless the caller allows it and then warns of <see cref="IsCut"/>.</summary>
    public static InputFile Read(string path, bool allowCut = false) => Open(path, OverTheLimit, allowCut);

    /// <summary>Reads the first <paramref name="bytes"/> of the unpacked content, without looking at how the file ends.</summary>
    public static InputFile ReadStart(string path, int bytes) => Open(path, bytes, allowCut: true);

    /// <summary>The refusal of a file that <see cref="IsCut"/>.</summary>
    public InputException CutFault() => InputException.In(Path, "is cut short: its packed data ends early. Download or copy it again.");

    public void Dispose()
    {
        content.Dispose();
        transcoded?.Dispose();
    }

    private static InputFile Open(string path, int most, bool allowCut)
    {
        var file = new InputFile(path);
        try
        {
            if (most == OverTheLimit || !file.TryLoad(most + PackingOverhead))
            {
                file.TryLoad(OverTheLimit);
            }

            file.content.Truncate(most);
            file.RefuseUnusable(allowCut);
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <returns>False where a beginning is not enough, as for a zip archive, whose directory is at its end.</returns>
    private bool TryLoad(int most)
    {
        bool startOnly = false;
        ReadFromDisk(most);
        for (int depth = 0; ; depth++)
        {
            if (content.Length == OverTheLimit)
            {
                throw TooLarge();
            }

            startOnly |= content.Length == most;
            string? packer = Packing.Of(Bytes);
            if (packer is null || (startOnly && packer == Packing.Zip))
            {
                return packer is null;
            }

            if (depth == Limits.MaxPackings)
            {
                throw InputException.In(Path, $"is packed more than {Limits.MaxPackings} times over. Unpack it first.");
            }

            using PooledBytes packed = content;
            content = new PooledBytes(Math.Min(Packing.LikelySize(packed.Span), most));
            IsCut |= !Packing.Unpack(Path, packed, content, most, checkEnd: !startOnly);
        }
    }

    private void ReadFromDisk(int most)
    {
        try
        {
            using var stream = new FileStream(Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            long size = Math.Min(stream.CanSeek ? stream.Length : 0, most);
            if (size == OverTheLimit)
            {
                throw TooLarge();
            }

            content.Dispose();
            content = new PooledBytes((int)size + 1);
            content.Fill(stream, most);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            string problem = Directory.Exists(Path) ? "is a folder. Give a file."
                : File.Exists(Path) ? $"cannot be read ({fault.Message}). Check its permissions, and close what has it open."
                : "there is no such file. Check the path.";
            throw InputException.In(Path, problem, fault);
        }
    }

    private void RefuseUnusable(bool allowCut)
    {
        if (IsCut && (!allowCut || Bytes.IsEmpty))
        {
            throw CutFault();
        }

        ReadOnlySpan<byte> start = TextEncodings.WithoutMarks(Bytes).TrimStart(" \t\r\n"u8);
        if (start is [] or [0xFF, 0xFE] or [0xFE, 0xFF])
        {
            throw InputException.In(Path, "is empty. Download or copy it again.");
        }

        start = start[..Math.Min(start.Length, 1024)];
        if (start[0] == '<' && Encoding.Latin1.GetString(start).Contains("html", StringComparison.OrdinalIgnoreCase))
        {
            throw InputException.In(Path, "is a web page, probably a login or error page. Log in to the archive and download it again.");
        }
    }

    private InputException TooLarge() =>
        InputException.In(Path, $"holds more than the limit of {Limits.MaxUnpackedBytes >> 20} MiB, unpacked. Split it.");
}
