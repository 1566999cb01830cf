using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace Heliofit.Archives.Tests.Servers;

/// <summary>The part of RFC 959 and RFC 3659 that a passive download uses.</summary>
internal sealed class FtpServer : FileServer
{
    public override string Address => $"ftp://127.0.0.1:{Port}";

    public bool HangsUpAfterEachFile { get; set; }

    protected override async Task ServeAsync(Stream stream)
    {
        using var data = new TcpListener(IPAddress.Loopback, 0);
        data.Start();
        int port = ((IPEndPoint)data.LocalEndpoint).Port, offset = 0;
        string user = null;
        await SendAsync(stream, "220-An archive\r\n220 Ready");
        while (true)
        {
            string[] words = (await ReadLineAsync(stream)).Split(' ', 2);
            string command = words[0], argument = words[^1];
            user = command == "USER" ? argument : user;
            offset = command == "REST" && CanResume ? int.Parse(argument, CultureInfo.InvariantCulture) : offset;
            await SendAsync(stream, command switch
            {
                "USER" => "331 Password, please",
                "PASS" => LogIn($"{user}:{argument}"),
                "TYPE" or "NOOP" => "200 Fine",
                "PWD" => "257 \"/\"",
                "SIZE" => Size(argument),
                "MDTM" => $"213 {2020 + Revision}0101000000",
                "REST" when CanResume => "350 Restarting",
                "PASV" => $"227 Entering Passive Mode (127,0,0,1,{port / 256},{port % 256})",
                "RETR" => await RetrieveAsync(stream, data, argument, Interlocked.Exchange(ref offset, 0)),
                _ => $"502 {command} is not implemented",
            });
            if (command == "RETR" && HangsUpAfterEachFile)
            {
                return;
            }
        }
    }

    private string LogIn(string login)
    {
        Logins.Enqueue(login);
        return RequiredLogin is null || login == RequiredLogin ? "230 Welcome" : $"530 {login} is wrong";
    }

    private string Size(string path)
    {
        Asked.Enqueue(path);
        return !TellsLength ? "502 Not implemented" : Files.TryGetValue(path, out byte[] file) ? $"213 {file.Length}" : "550 No such file";
    }

    private async Task<string> RetrieveAsync(Stream control, TcpListener data, string path, int offset)
    {
        using TcpClient client = await data.AcceptTcpClientAsync(Stopping);
        if (!Files.TryGetValue(path, out byte[] file))
        {
            return "550 No such file";
        }

        Fault fault = NextFault();
        if (fault == Fault.Busy)
        {
            return "450 Busy";
        }

        await SendAsync(control, "150 Sending");
        await SendFileAsync(client.GetStream(), file, offset, fault);
        return fault == Fault.None ? "226 Done" : "426 Aborted";
    }
}
