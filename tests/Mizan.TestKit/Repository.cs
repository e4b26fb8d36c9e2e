using System.Reflection;
using NUnit.Framework;

namespace Mizan.TestKit;

/// <summary>Where things are.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>The built hosts, with their plugins.</summary>
    public static string App { get; } = Path.Combine(
        Root, "artifacts", "build", "app", typeof(Repository).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()?.Configuration
            ?? "Release");

    public static string File(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>
    /// A file of the reference folder <c>../shared</c>, which holds real data that may not be passed on. The test is skipped
    /// where the folder is absent, and fails where the folder lacks the file.
    /// </summary>
    public static string Shared(string relative)
    {
        if (!Directory.Exists(File("../shared/data"))) Assert.Ignore("The reference data in ../shared are not present.");
        string path = File(Path.Combine("../shared", relative));
        Assert.That(path, Does.Exist);
        return path;
    }

    private static string FindRoot(string folder) =>
        System.IO.File.Exists(Path.Combine(folder, "Directory.Packages.props"))
            ? folder
            : FindRoot(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("The tests run from within the repository."));
}
