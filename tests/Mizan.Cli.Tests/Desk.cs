namespace Mizan.Commands.Tests;

/// <summary>Working folders with a small study in them.</summary>
internal static class Desk
{
    private const string Sphere = """
        format: 1
        name: A [red]sphere
        system: { type: test-function, function: sphere, dimension: 2 }
        minimize: value
        optimizers: [de]
        budget: { evaluations: 300 }
        runs: 2
        """;

    public static string Village { get; } = Repository.File("examples/village.yaml");

    /// <summary>A folder that holds <c>s.yaml</c>.</summary>
    public static Scratch WithSphere()
    {
        var scratch = new Scratch();
        scratch.Write("s.yaml", Sphere);
        return scratch;
    }

    /// <summary>Runs a command whose words hold no spaces.</summary>
    public static Finished Type(this Scratch folder, string command) => InProcess.Run(folder, command.Split(' '));
}
