using System.Collections;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// The items of a call to a builder, with the line of C# that has the call. The compiler makes it; no program need name it.
/// </summary>
/// <param name="file">Filled in by the compiler.</param>
/// <param name="line">Likewise.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Written<T>([CallerFilePath] string file = "", [CallerLineNumber] int line = 0) : IEnumerable<T>
{
    internal List<T> Items { get; } = [];

    internal SourceLine Site => new(file, line);

    /// <summary>For the compiler.</summary>
    public void Add(T item) => Items.Add(item);

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => Items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
