#load "build/pack.cake"

const string Solution = "Plugins.sln";
const string Results = "artifacts/test-results";
const string App = "artifacts/build/app/Release";

// Runs dotnet and fails the target if it fails.
void Dotnet(params string[] words)
{
    var arguments = new ProcessArgumentBuilder();
    foreach (string word in words) arguments.AppendQuoted(word);
    int exitCode = StartProcess("dotnet", new ProcessSettings { Arguments = arguments });
    if (exitCode != 0) throw new CakeException($"dotnet {words[0]} ended with exit code {exitCode}.");
}

void Build(string project, params string[] more) =>
    Dotnet(["build", project, "--configuration", "Release", "--verbosity", "quiet", "-p:RestoreLockedMode=true", .. more]);

Task("lint")
    .Description("The analyzers and nullable checks, with warnings as errors, and the formatting of all code")
    .Does(() =>
    {
        Build(Solution, "-p:Lint=true");
        Dotnet("format", Solution, "--verify-no-changes", "--no-restore");
    });

Task("test")
    .Description("Builds everything and runs the tests; --filter=NAME picks some")
    .Does(() =>
    {
        Build(Solution);
        CleanDirectory(Results);
        string[] test =
            ["test", Solution, "--configuration", "Release", "--no-build", "--logger", "trx", "--results-directory", Results];
        // A filter leaves most test projects with nothing to run, which is otherwise an error.
        Dotnet(HasArgument("filter")
            ? [.. test, "--filter", Argument<string>("filter")]
            : [.. test, "--", "RunConfiguration.TreatNoTestsAsError=true"]);
        if (!GetFiles($"{Results}/*.trx").Any(file => System.IO.File.ReadAllText(file.FullPath).Contains("<UnitTestResult ")))
            throw new CakeException("No test ran.");
    });

Task("publish")
    .Description("The command line, the worker and the plugins, in artifacts/mizan")
    .Does(() =>
    {
        foreach (var host in GetFiles("hosts/*/*.csproj")) Build(host.FullPath);
        CleanDirectory("artifacts/mizan");
        CopyDirectory(App, "artifacts/mizan");
        DeleteFiles("artifacts/mizan/**/*.xml");
        if (StartProcess("dotnet", "msbuild build/Precompile.proj -restore -target:Precompile -verbosity:quiet") != 0)
            Warning("The libraries could not be compiled ahead of time. Mizan works, and starts a little more slowly.");
    });

Task("bench")
    .Description("The benchmarks, with allocations; --filter=PATTERN picks some")
    .Does(() =>
    {
        Build(Solution);
        Dotnet("artifacts/build/bin/Mizan.Benchmarks/release/Mizan.Benchmarks.dll", "--filter", Argument("filter", "*"));
    });

RunTarget(Argument("target", "test"));
