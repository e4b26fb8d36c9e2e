using System.Globalization;
using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using Orleans.Clustering.Redis;
using StackExchange.Redis;

namespace Mizan.Cluster;

/// <summary>The Redis database that holds a cluster's membership.</summary>
internal sealed class RedisAddress(Uri url, int database) : ClusterAddress
{
    private const string PasswordVariable = "MIZAN_REDIS_PASSWORD";
    private const int PatienceMs = 15_000;

    /// <exception cref="BadInputException">It is not a Redis URL. The message does not repeat it, since it may hold a password.</exception>
    public static RedisAddress ParseUrl(string text, string option) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url)
        && url is { Scheme: "redis" or "rediss", Host.Length: > 0, Query: "", Fragment: "" }
        && int.TryParse($"0{url.AbsolutePath.Trim('/')}", NumberStyles.None, CultureInfo.InvariantCulture, out int database)
            ? new(url, database)
            : throw new BadInputException($"{option} takes a worker's HOST:PORT, or redis://HOST:PORT[/DATABASE] (rediss:// for TLS)");

    /// <summary>Connects at once, so that a wrong address or password is told as such. The connection then mends itself.</summary>
    /// <exception cref="ClusterException">Redis cannot be used.</exception>
    public async Task<IConnectionMultiplexer> ConnectAsync(Credentials? credentials, CancellationToken cancellation)
    {
        ConnectionMultiplexer? redis = null;
        try
        {
            redis = await ConnectionMultiplexer.ConnectAsync(Describe(credentials)).WaitAsync(cancellation);
            await redis.GetDatabase().KeyExistsAsync(OrleansSettings.ClusterName).WaitAsync(cancellation);
            return redis;
        }
        catch (Exception error) when (error is RedisException or RedisTimeoutException)
        {
            redis?.Dispose();
            throw new ClusterException(
                $"Redis at {this} cannot be used; check its address, its TLS, and its password in {PasswordVariable}. {error.Message}",
                error);
        }
    }

    /// <summary>Has Orleans use a connection that its caller goes on owning.</summary>
    public static Action<RedisClusteringOptions> Lend(IConnectionMultiplexer redis) => options =>
    {
        options.ConfigurationOptions = new();
        options.CreateMultiplexer = _ => Task.FromResult((redis, IsShared: true));
    };

    /// <summary>The URL without its user and password.</summary>
    public override string ToString() => $"{url.Scheme}://{url.Authority}{url.AbsolutePath.TrimEnd('/')}";

    private ConfigurationOptions Describe(Credentials? credentials)
    {
        string[] login = [.. url.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString)];
        var options = new ConfigurationOptions
        {
            EndPoints = { { url.IdnHost, url.Port < 0 ? 6379 : url.Port } },
            DefaultDatabase = database,
            User = login[0] == "" ? null : login[0],
            Password = login is [_, var password] ? password : Environment.GetEnvironmentVariable(PasswordVariable),
            Ssl = url.Scheme == "rediss",
            SslHost = url.IdnHost,
            ConnectRetry = 1,
            ConnectTimeout = PatienceMs,
            AsyncTimeout = PatienceMs,
        };
        if (credentials is null) return options;
        options.CertificateSelection += (_, _, _, _, _) => credentials.Own;
        options.CertificateValidation += (_, shown, _, errors) =>
            errors == SslPolicyErrors.None || (shown is X509Certificate2 certificate && credentials.Doubt(certificate) is null);
        return options;
    }
}
