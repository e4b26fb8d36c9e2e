namespace Mizan.Cluster.Tests;

/// <summary>The programs that the tests start.</summary>
internal static class Tools
{
    /// <summary>A built host, or a program on the path. Without it the test is skipped, or fails if MIZAN_REQUIRE_TOOLS is 1.</summary>
    public static string Find(string program)
    {
        string file = OperatingSystem.IsWindows() ? $"{program}.exe" : program;
        if (program.StartsWith("mizan", StringComparison.Ordinal)) return Path.Combine(Repository.App, file);

        var folders = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
        if (folders.Select(folder => Path.Combine(folder, file)).FirstOrDefault(File.Exists) is { } found) return found;
        string lack = $"{program} is not installed.";
        throw Environment.GetEnvironmentVariable("MIZAN_REQUIRE_TOOLS") == "1" ? new AssertionException(lack) : new IgnoreException(lack);
    }

    /// <summary>Starts a Redis that keeps nothing on disk, and returns its address once it listens.</summary>
    /// <param name="lab">Its owner.</param>
    /// <param name="portOption">The option that takes its port.</param>
    /// <param name="arguments">Further options.</param>
    public static string StartRedis(this Lab lab, string portOption = "--port", params string[] arguments)
    {
        string address = lab.FreeAddress(), log = lab.Files.Write("redis.log", "");
        var redis = lab.Start(
            "redis-server",
            ["--bind", "127.0.0.1", "--port", "0", portOption, address.Split(':')[1], "--save", "", "--logfile", log, .. arguments]);
        redis.WaitUntil(() => File.ReadAllText(log).Contains("Ready to accept", StringComparison.Ordinal), "Redis");
        return address;
    }
}
