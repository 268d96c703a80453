using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

// What .NET cannot ask or do about a file by its name.
internal static partial class Posix
{
    public const int MayExecute = 1;
    public const int MayWrite = 2;
    public const int MayRead = 4;

    [LibraryImport(C, EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Access(string path, int wanted);

    [LibraryImport(C, EntryPoint = "link", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    public static partial int Link(string existing, string added);
}
