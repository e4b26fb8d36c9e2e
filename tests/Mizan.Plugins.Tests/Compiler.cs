using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Mizan.Plugins.Tests;

/// <summary>Builds real assemblies from text, as an outside author's compiler would.</summary>
internal static class Compiler
{
    private const string Usings = "using System; using System.Threading.Tasks; using System.Reflection;\n";

    private static readonly MetadataReference[] Platform =
    [
        .. "Runtime Runtime.InteropServices Collections.Immutable ComponentModel.Annotations ComponentModel.Primitives".Split(' ')
            .Select(name => Path.Combine(AppContext.BaseDirectory, "refs", $"System.{name}.dll"))
            .Append(typeof(ExportAttribute).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static byte[] Contracts { get; } = File.ReadAllBytes(typeof(IOptimizer).Assembly.Location);

    public static byte[] Library(string name, string source, params byte[][] references) => Emit(name, source, references, new());

    public static byte[] Plugin(string name, string source, params byte[][] libraries) => Library(name, source, [Contracts, .. libraries]);

    public static byte[] ReferenceAssembly(string name, string source) =>
        Emit(name, source, [Contracts], new(metadataOnly: true, includePrivateMembers: false));

    /// <summary>The source of an optimizer that evaluates one point, whose only coordinate is an expression.</summary>
    public static string Optimizer(string name, string coordinate = "3", string members = "") => $$"""
        [Mizan.Optimizer("{{name}}", "Made by a test")]
        public sealed class {{name}}Search : Mizan.IOptimizer
        {
            {{members}}
            public Task RunAsync(Mizan.ISearch search) => search.EvaluateAsync(new double[] { {{coordinate}} });
        }
        """;

    private static byte[] Emit(string name, string source, byte[][] references, Microsoft.CodeAnalysis.Emit.EmitOptions options)
    {
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(Usings + source)],
            [.. Platform, .. references.Select(bytes => MetadataReference.CreateFromImage(bytes))],
            new(OutputKind.DynamicallyLinkedLibrary, concurrentBuild: false)).Emit(image, options: options);
        Assert.That(result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error), Is.Empty);
        return image.ToArray();
    }
}
