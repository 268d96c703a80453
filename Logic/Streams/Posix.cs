using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace LogicNlp.Logic;

/// <summary>The system calls whose effect .NET's own streams cannot give.</summary>
internal static partial class Posix
{
    public const int Interrupted = 4;

    private const string C = "libc";
    private const short Readable = 1;
    private const short Writable = 4;

    // These are Linux's numbers.
    private const int GetFlags = 3;
    private const int SetFlags = 4;
    private const int AppendFlag = 0x400;

    public static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>Has the system put every write at the end of the file, whoever else writes there.</summary>
    [SupportedOSPlatform("linux")]
    public static void MakeAppending(SafeFileHandle file)
    {
        var descriptor = (int)file.DangerousGetHandle();
        if (Control(descriptor, SetFlags, Control(descriptor, GetFlags, 0) | AppendFlag) < 0)
            throw LastError();
    }

    public static void WaitUntilReady(int descriptor, bool toWrite)
    {
        const int forEver = -1;
        var request = new PollRequest(descriptor, toWrite ? Writable : Readable, 0);
        if (Poll(ref request, 1, forEver) < 0 && Marshal.GetLastPInvokeError() != Interrupted)
            throw LastError();
    }

    /// <summary>Its <see cref="Exception.HResult"/> is the system's number, as in .NET's own.</summary>
    public static IOException LastError() => new(Marshal.GetLastPInvokeErrorMessage(), Marshal.GetLastPInvokeError());

    [LibraryImport(C, EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(int descriptor, Span<byte> buffer, nint count);

    [LibraryImport(C, EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int descriptor, ReadOnlySpan<byte> buffer, nint count);

    [LibraryImport(C, EntryPoint = "poll", SetLastError = true)]
    private static partial int Poll(ref PollRequest request, nuint count, int milliseconds);

    [LibraryImport(C, EntryPoint = "fcntl", SetLastError = true)]
    private static partial int Control(int descriptor, int command, int argument);

    [StructLayout(LayoutKind.Sequential)]
    private record struct PollRequest(int Descriptor, short Wanted, short Found);
}
