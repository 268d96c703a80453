namespace LogicNlp.Grammars;

/// <summary>Words, each with the category that a tagger gave it.</summary>
internal sealed class TaggedWords(List<(string Word, string Tag)> pairs) : List<string>(pairs.Select(pair => pair.Word))
{
    public string TagAt(int index) => pairs[index].Tag;
}
