namespace Heliofit;

/// <summary>Input that cannot be used. The message names the file and line, where there is one, and the cure.</summary>
public sealed class InputException : Exception
{
    internal InputException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    /// <summary>A fault on one line of a file; lines count from 1.</summary>
    internal static InputException At(string file, int line, string problem) => new($"{file}, line {line}: {problem}");

    /// <summary>A fault in a file as a whole.</summary>
    internal static InputException In(string file, string problem, Exception? cause = null) => new($"{file}: {problem}", cause);
}
