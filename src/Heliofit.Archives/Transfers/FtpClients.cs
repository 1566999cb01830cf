using System.Net;
using FluentFTP;
using FluentFTP.Client.BaseClient;
using FluentFTP.Proxy.AsyncProxy;

namespace Heliofit.Archives.Transfers;

/// <summary>Makes FluentFTP's clients, direct or through a proxy, and leaves retries and reconnecting to the caller.</summary>
internal static class FtpClients
{
    public static AsyncFtpClient For(Uri address, NetworkCredential login, DownloadOptions options)
    {
        AsyncFtpClient client = options.Proxies.For(address) is { } proxy ? Through(proxy) : new DirectClient();
        (client.Host, client.Port, client.Credentials) = (address.IdnHost, address.Port, login);
        FtpConfig config = client.Config;
        config.ConnectTimeout = config.ReadTimeout = (int)options.Timeout.TotalMilliseconds;
        config.DataConnectionConnectTimeout = config.DataConnectionReadTimeout = config.ConnectTimeout;
        config.SelfConnectMode = FtpSelfConnectMode.Never;
        config.CheckCapabilities = config.DisconnectWithQuit = false;
        return client;
    }

    private static AsyncFtpClient Through(Uri proxy)
    {
        var profile = new FtpProxyProfile { ProxyHost = proxy.IdnHost, ProxyPort = proxy.Port, ProxyCredentials = proxy.Login() };
        AsyncFtpClient client = proxy.Scheme switch
        {
            "http" => new HttpProxyClient(profile),
            "socks5" => new SocksProxyClient(profile),
            _ => throw new TransferException(MissingReason.Unreachable, "FTP needs an http or socks5 proxy; set ftp_proxy to one"),
        };

        // IPv6 needs EPSV, after which FluentFTP would ask the proxy for a connection to the proxy's own address.
        client.Config.InternetProtocolVersions = FtpIpVersion.IPv4;
        return client;
    }

    /// <summary>FluentFTP 55 takes a closed control connection for an empty line, and reads on in a loop until it is cancelled.</summary>
    private sealed class ControlStream(BaseFtpClient client) : FtpSocketStream(client)
    {
        public override async Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken token) =>
            await base.ReadAsync(buffer.AsMemory(offset, count), token) is > 0 and int read
                ? read
                : throw new IOException("the server closed the connection");
    }

    private sealed class DirectClient : AsyncFtpClient
    {
        public DirectClient() => m_stream = new ControlStream(this);
    }

    private sealed class HttpProxyClient : AsyncFtpClientHttp11Proxy
    {
        public HttpProxyClient(FtpProxyProfile profile)
            : base(profile) => m_stream = new ControlStream(this);
    }

    private sealed class SocksProxyClient : AsyncFtpClientSocks5Proxy
    {
        public SocksProxyClient(FtpProxyProfile profile)
            : base(profile) => m_stream = new ControlStream(this);
    }
}
