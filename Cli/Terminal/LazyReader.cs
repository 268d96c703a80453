namespace LogicNlp.Cli;

/// <summary>Opens its reader on first use, since most programs never read.</summary>
internal sealed class LazyReader(Func<TextReader> open) : TextReader
{
    private TextReader? _reader;

    public override int Read() => (_reader ??= open()).Read();

    public override int Peek() => (_reader ??= open()).Peek();
}
