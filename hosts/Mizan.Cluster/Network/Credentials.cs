using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace Mizan.Cluster;

/// <summary>
/// What mutual TLS needs. The cluster's own authority alone is trusted, never the system's, and holding one of its
/// certificates is what makes a member: the names in them are not compared with addresses.
/// </summary>
internal sealed class Credentials(X509Certificate2 own, X509Certificate2Collection authorities)
{
    public const string Options = "--tls-cert, --tls-key and --tls-ca";

    public X509Certificate2 Own => own;

    /// <summary>Reads PEM files.</summary>
    /// <exception cref="BadInputException">A file cannot be used, or the certificate would be refused by its own authority.</exception>
    public static Credentials Load(string certificateFile, string keyFile, string authorityFile)
    {
        var authorities = new X509Certificate2Collection();
        Read(authorityFile, "--tls-ca", "a certificate", pem =>
        {
            authorities.ImportFromPem(pem);
            return authorities.Count > 0 ? authorities : throw new CryptographicException();
        });
        using var bare = Read(certificateFile, "--tls-cert", "a certificate", pem => X509Certificate2.CreateFromPem(pem));
        using var keyed = Read(
            keyFile,
            "--tls-key",
            $"the unencrypted key of '{certificateFile}'",
            pem => X509Certificate2.CreateFromPem(bare.ExportCertificatePem(), pem));

        // Windows does no TLS with a key that came straight from PEM.
        var credentials = new Credentials(X509CertificateLoader.LoadPkcs12(keyed.Export(X509ContentType.Pkcs12), null), authorities);
        return credentials.Doubt(bare) is { } doubt
            ? throw new BadInputException($"--tls-cert: '{certificateFile}' is not valid under the authority in '{authorityFile}': {doubt}")
            : credentials;
    }

    /// <summary>Why a certificate is not to be trusted; null if it is.</summary>
    public string? Doubt(X509Certificate2 certificate)
    {
        using var chain = new X509Chain { ChainPolicy = Policy() };
        return chain.Build(certificate) ? null : string.Join("; ", chain.ChainStatus.Select(status => status.StatusInformation.Trim()));
    }

    /// <summary>Whether its extended key usage, if it states one, allows a TLS role.</summary>
    public bool MayActAs(TlsRole role) => own.Extensions.OfType<X509EnhancedKeyUsageExtension>()
        .All(usage => usage.EnhancedKeyUsages[role == TlsRole.Server ? "1.3.6.1.5.5.7.3.1" : "1.3.6.1.5.5.7.3.2"] is not null);

    /// <summary>Sets up Orleans' connections, those that it opens and those that it accepts.</summary>
    public void Secure(TlsOptions options)
    {
        options.LocalCertificate = own;
        options.ClientCertificateMode = options.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
        options.HandshakeTimeout = OrleansSettings.ConnectionPatience;
        options.RemoteCertificateValidation = (_, _, errors) => IsTrusted(errors);
        options.OnAuthenticateAsServer = (_, server) =>
            ((SslServerAuthenticationOptions)server.SslServerAuthenticationOptions).CertificateChainPolicy = Policy();
        options.OnAuthenticateAsClient = (_, client) => Secure((SslClientAuthenticationOptions)client.SslClientAuthenticationOptions);
    }

    /// <summary>Sets up a connection to a worker.</summary>
    public SslClientAuthenticationOptions Secure(SslClientAuthenticationOptions options)
    {
        options.TargetHost = OrleansSettings.ClusterName;
        options.CertificateChainPolicy = Policy();
        options.ClientCertificates = [own];
        return options;
    }

    public static bool IsTrusted(SslPolicyErrors errors) => errors is SslPolicyErrors.None or SslPolicyErrors.RemoteCertificateNameMismatch;

    private X509ChainPolicy Policy()
    {
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
        };
        policy.CustomTrustStore.AddRange(authorities);
        return policy;
    }

    private static T Read<T>(string file, string option, string expected, Func<string, T> parse)
    {
        try
        {
            return parse(new DataFile(file, InputFiles.ReadBytes(file, Limits.ManifestBytes)).ReadText());
        }
        catch (InputException error)
        {
            throw new BadInputException($"{option}: {error.Message}");
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new BadInputException($"{option}: '{file}' does not hold {expected} in PEM form");
        }
    }
}

/// <summary>The two ends of a TLS connection.</summary>
internal enum TlsRole
{
    Client,
    Server,
}
