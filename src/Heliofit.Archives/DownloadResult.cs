namespace Heliofit.Archives;

/// <summary>Why a file could not be had. Where mirrors differ, the latest in this list stands for all.</summary>
internal enum MissingReason
{
    NotPublished,
    NeedsLogin,
    Refused,
    Unreachable,
    Invalid,
}

/// <summary>A file that is in place. The item is a day, as 2022-107, or a model file's name.</summary>
internal sealed record StoredFile(string Item, string Path);

/// <summary>A day or a model file that could not be had.</summary>
/// <param name="Item">A day, as 2022-107, or a model file's name.</param>
/// <param name="Reason">The gravest of the mirrors' answers.</param>
/// <param name="Explanation">Each mirror's answer, with the cure. Days that fail alike have the same text.</param>
/// <param name="KeptPath">The older copy of a model file, which stays in use.</param>
internal sealed record MissingFile(string Item, MissingReason Reason, string Explanation, string? KeptPath = null);

/// <summary>What became of each day or model file, in the order asked for.</summary>
internal sealed record DownloadResult(
    IReadOnlyList<StoredFile> Fetched, IReadOnlyList<StoredFile> AlreadyThere, IReadOnlyList<MissingFile> Missing)
{
    public bool NothingHad => Fetched.Count + AlreadyThere.Count == 0;
}

/// <summary>How far a download is.</summary>
/// <param name="Done">Items that are settled, missing ones included.</param>
/// <param name="Total">Items asked for.</param>
/// <param name="Item">The item that has just advanced.</param>
/// <param name="BytesReceived">Over all transfers so far.</param>
internal readonly record struct DownloadProgress(int Done, int Total, string Item, long BytesReceived);
