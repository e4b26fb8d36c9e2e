using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Mizan.Cluster.Tests;

/// <summary>A certificate authority made for one test.</summary>
internal sealed class Authority : IDisposable
{
    private readonly Scratch files;
    private readonly X509Certificate2 root;

    public Authority(Scratch files, string name)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        root = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-10), DateTimeOffset.UtcNow.AddDays(10));
        this.files = files;
        File = files.Write($"{name}.pem", Pem);
    }

    public string File { get; }

    public string Pem => root.ExportCertificatePem() + "\n";

    /// <summary>Writes NAME.pem and NAME.key, and returns the options that use them.</summary>
    /// <param name="name">The holder.</param>
    /// <param name="trusted">The file for --tls-ca; this authority's if null.</param>
    /// <param name="daysLeft">Negative for one that has expired.</param>
    /// <param name="usage">The only extended key usage that it allows; any if null.</param>
    public string[] Issue(string name, string? trusted = null, int daysLeft = 1, string? usage = null)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        if (usage is not null) request.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension([new Oid(usage)], critical: false));
        var now = DateTimeOffset.UtcNow;
        using var certificate = request.Create(root, now.AddDays(-5), now.AddDays(daysLeft), RandomNumberGenerator.GetBytes(8));
        return
        [
            "--tls-cert", files.Write($"{name}.pem", certificate.ExportCertificatePem()),
            "--tls-key", files.Write($"{name}.key", key.ExportPkcs8PrivateKeyPem()),
            "--tls-ca", trusted ?? File,
        ];
    }

    public void Dispose() => root.Dispose();
}
