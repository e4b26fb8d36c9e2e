namespace Mizan.Cluster;

/// <summary>
/// The number in a grain's key. Orleans keeps a key to the gateway and the worker that it first went to, and gives new keys to the
/// gateways in turn. So after a lost call several new keys are tried at once: one of them passes by a gateway that is frozen.
/// </summary>
internal sealed class Route
{
    private const int Detours = 4;
    private int unused = 1;
    private bool isLost;

    /// <summary>The key that last led to an answer.</summary>
    public int Key { get; private set; }

    /// <summary>The first good answer, or null if there was none. The call must be harmless to repeat.</summary>
    public async Task<T?> CallAsync<T>(Func<int, Task<T>> call, Func<T, bool> isGood, CancellationToken stop)
        where T : class
    {
        stop.ThrowIfCancellationRequested();
        int[] keys = isLost ? [.. Enumerable.Range((unused += Detours) - Detours, Detours)] : [Key];
        Task<T>[] calls = [.. keys.Select(call)];
        await foreach (var ended in Task.WhenEach(calls).WithCancellation(stop))
        {
            if (!ended.IsCompletedSuccessfully || await ended is not { } answer || !isGood(answer)) continue;
            (Key, isLost) = (keys[Array.IndexOf(calls, ended)], false);
            return answer;
        }
        isLost = true;
        return null;
    }
}
