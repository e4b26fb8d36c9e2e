namespace Mizan.Engine;

/// <summary>A plugin could not be loaded, or failed. The message names it.</summary>
public sealed class PluginException : Exception
{
    internal PluginException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    internal static bool IsLoadFault(Exception error) =>
        error is FileNotFoundException or FileLoadException or TypeLoadException or MissingMemberException or BadImageFormatException;

    internal static string Missing(string assembly) =>
        $"it needs the assembly {assembly}, which is missing; put the plugin in a folder of its own with its dependencies";

    /// <summary>A plugin's exception in one line, without the machine's paths.</summary>
    internal static string Describe(Exception error) => error switch
    {
        AggregateException { InnerException: { } cause } => Describe(cause),
        FileNotFoundException { FileName: { } name } when name.Contains("Version=", StringComparison.Ordinal) =>
            Missing(name.Split(',')[0]),
        TypeLoadException or MissingMemberException =>
            $"{error.Message.Trim()} It was built against other versions than it finds here; rebuild it, or update Mizan",
        InputException or PluginException => error.Message,
        _ => $"{error.GetType().Name}: {error.Message.Trim()}",
    };
}
