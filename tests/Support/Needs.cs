namespace Heliofit.Tests.Support;

/// <summary>What a test needs from outside the repository.</summary>
internal static class Needs
{
    /// <summary>Skips the test, or fails it where HELIOFIT_REQUIRE_ALL=1 says that everything must be there.</summary>
    public static void Missing(string what)
    {
        Assert.False(Environment.GetEnvironmentVariable("HELIOFIT_REQUIRE_ALL") == "1", $"This needs {what}.");
        Assert.Skip($"Needs {what}.");
    }
}
