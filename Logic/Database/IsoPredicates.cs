namespace LogicNlp.Logic;

/// <summary>The control constructs and built-ins of ISO Prolog, which no program may redefine.</summary>
internal static class IsoPredicates
{
    public static bool Contains(string name, int arity) => name switch
    {
        "!" or "true" or "fail" or "false" or "repeat" => arity == 0,
        "halt" or "nl" or "flush_output" or "at_end_of_stream" => arity <= 1,
        "\\+" or "throw" or "once" or "var" or "nonvar" or "atom" or "number" or "integer" or "float" or "atomic"
            or "compound" or "callable" or "ground" or "acyclic_term" or "asserta" or "assertz" or "retract"
            or "retractall" or "abolish" or "current_predicate" or "current_input" or "current_output" or "set_input"
            or "set_output" or "dynamic" or "discontiguous" or "multifile" or "initialization" => arity == 1,
        "close" or "get_char" or "peek_char" or "put_char" or "get_code" or "peek_code" or "put_code" or "get_byte"
            or "peek_byte" or "put_byte" or "read" or "write" or "writeq" or "write_canonical" => arity is 1 or 2,
        "," or ";" or "|" or "->" or "*->" or ":" or ":-" or "." or "=" or "\\=" or "==" or "\\==" or "@<" or "@>" or "@=<"
            or "@>=" or "=.." or "is" or "<" or ">" or "=<" or ">=" or "=:=" or "=\\=" or "unify_with_occurs_check"
            or "subsumes_term" or "copy_term" or "term_variables" or "clause" or "sort" or "keysort" or "length"
            or "atom_length" or "atom_chars" or "atom_codes" or "char_code" or "number_chars" or "number_codes"
            or "stream_property" or "set_stream_position" or "char_conversion" or "current_char_conversion"
            or "set_prolog_flag" or "current_prolog_flag" => arity == 2,
        "read_term" or "write_term" or "phrase" => arity is 2 or 3,
        "catch" or "compare" or "functor" or "arg" or "findall" or "bagof" or "setof" or "atom_concat" or "op"
            or "current_op" => arity == 3,
        "open" => arity is 3 or 4,
        "sub_atom" => arity == 5,
        "call" => arity is >= 1 and <= 8,
        _ => false,
    };
}
