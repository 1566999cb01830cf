using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using FluentFTP;
using FluentFTP.Exceptions;

namespace Heliofit.Archives.Transfers;

/// <summary>Passive FTP. Connections are kept between files, because logging in takes longer than a day's orbit does.</summary>
internal sealed class FtpTransport(DownloadOptions options) : IDisposable
{
    private const string NoSuchFile = "550";
    private readonly ConcurrentDictionary<string, ConcurrentQueue<AsyncFtpClient>> idle = new();

    public async Task RunAsync(Transfer transfer)
    {
        ConcurrentQueue<AsyncFtpClient> pool = idle.GetOrAdd(transfer.Address.GetLeftPart(UriPartial.Authority), _ => new());
        AsyncFtpClient client = await ReuseAsync(pool, transfer) ?? await ConnectAsync(transfer);
        bool found;
        try
        {
            found = await RetrieveAsync(client, transfer);
        }
        catch
        {
            // A reply may still be on its way, and would be taken for the answer to the next command.
            await client.DisposeAsync();
            throw;
        }

        pool.Enqueue(client);
        if (!found)
        {
            throw TransferException.NotPublished();
        }
    }

    public void Dispose()
    {
        foreach (AsyncFtpClient client in idle.Values.SelectMany(pool => pool))
        {
            client.Dispose();
        }
    }

    private static async Task<bool> RetrieveAsync(AsyncFtpClient client, Transfer transfer)
    {
        string path = Uri.UnescapeDataString(transfer.Address.AbsolutePath);
        FtpReply size = await client.Execute($"SIZE {path}", transfer.NextWait());
        if (size.Code == NoSuchFile)
        {
            return false;
        }

        long? length = size.Success && long.TryParse(size.Message, CultureInfo.InvariantCulture, out long bytes) ? bytes : null;
        FtpReply modified = await client.Execute($"MDTM {path}", transfer.NextWait());
        string? version = length is not null && modified.Success ? $"{length} {modified.Message}" : null;
        long offset = transfer.File.HeldFrom(transfer.Address) is { } held && held.Version == version && held.Bytes < length
            && await CanRestartAsync(client, transfer) ? held.Bytes : 0;
        try
        {
            await using Stream body = await client.OpenRead(path, FtpDataType.Binary, offset, fileLen: -1, transfer.NextWait());
            await transfer.ReceiveAsync(body, offset, length, version);
        }
        catch (FtpCommandException fault) when (fault.CompletionCode == NoSuchFile)
        {
            return length is null ? false : throw new TransferException(MissingReason.Refused, "refused (FTP 550)");
        }

        // Where the length is unknown, only this reply tells a whole file from a cut one.
        FtpReply end = await client.GetReply(transfer.NextWait());
        return end.Success ? true : throw TransferException.Unreachable($"the transfer was cut, FTP {end.Code}");
    }

    private static async Task<bool> CanRestartAsync(AsyncFtpClient client, Transfer transfer) =>
        (await client.Execute("REST 0", transfer.NextWait())).Success;

    /// <summary>An idle connection that the server has not closed meanwhile; null where there is none.</summary>
    private static async Task<AsyncFtpClient?> ReuseAsync(ConcurrentQueue<AsyncFtpClient> pool, Transfer transfer)
    {
        while (pool.TryDequeue(out AsyncFtpClient? client))
        {
            if (await client.IsStillConnected(token: transfer.NextWait()))
            {
                return client;
            }

            await client.DisposeAsync();
        }

        return null;
    }

    private async Task<AsyncFtpClient> ConnectAsync(Transfer transfer)
    {
        NetworkCredential? login = transfer.Address.Login() ?? options.Logins.For(transfer.Address);
        AsyncFtpClient client = FtpClients.For(transfer.Address, login ?? new NetworkCredential("anonymous", "heliofit@"), options);
        try
        {
            await client.Connect(transfer.NextWait());

            // Through a proxy, FluentFTP restarts a transfer only if it believes that it may ask for the file's size.
            client.SetFeatures([FtpCapability.SIZE]);

            // PASVEX connects to the server's own name, whatever address it advertises, but only EPSV serves IPv6.
            bool isIpv6 = client.SocketLocalEndPoint.AddressFamily == AddressFamily.InterNetworkV6;
            client.Config.DataConnectionType = isIpv6 ? FtpDataConnectionType.EPSV : FtpDataConnectionType.PASVEX;

            // In text mode some servers answer SIZE as if the file were missing.
            await client.Execute("TYPE I", transfer.NextWait());
            return client;
        }
        catch (Exception fault)
        {
            await client.DisposeAsync();
            if (fault is FtpAuthenticationException refusal)
            {
                // The reply may quote the login, so it is not passed on. A full server turns guests away with the same code.
                throw refusal.ResponseType == FtpResponseType.TransientNegativeCompletion
                    ? TransferException.Unreachable($"FTP {refusal.CompletionCode}")
                    : TransferException.NeedsLogin(transfer.Address, loginWasSent: login is not null, mayPass: login is null);
            }

            throw;
        }
    }
}
