<?php

// Labels PHP source with PhpToken::tokenize. It parses too, so a keyword that is used as a name is a name.

declare(strict_types=1);

const LABELS = [
    T_INLINE_HTML => 'host',
    T_COMMENT => 'comment',
    T_DOC_COMMENT => 'comment',
    T_CONSTANT_ENCAPSED_STRING => 'string',
    T_LNUMBER => 'number',
    T_DNUMBER => 'number',
    T_NUM_STRING => 'number',
    T_VARIABLE => 'variable',
    T_STRING_VARNAME => 'variable',
    T_STRING => 'name',
    T_NAME_QUALIFIED => 'qualified',
    T_NAME_FULLY_QUALIFIED => 'qualified',
    T_NAME_RELATIVE => 'qualified',
    T_NS_SEPARATOR => 'qualified',
    T_ATTRIBUTE => 'sigil',
];

const CASTS = [T_INT_CAST, T_DOUBLE_CAST, T_STRING_CAST, T_ARRAY_CAST, T_OBJECT_CAST, T_BOOL_CAST, T_UNSET_CAST];

// Neighbours with one of these labels are one span.
const JOINED = ['host', 'string', 'heredoc', 'qualified'];

/**
 * Labels a token that means the same wherever it stands.
 *
 * @return Generator<array{string, int, int}> a label, and its start and end within the token
 */
function parts(PhpToken $token): Generator
{
    $size = strlen($token->text);
    if ($token->pos === 0 && preg_match('/^#!.*/', $token->text, $line)) {
        // The tokenizer leaves this line to the program that runs the script.
        yield ['comment', 0, strlen(rtrim($line[0], "\r"))];
        yield ['host', strlen(rtrim($line[0], "\r")), $size];
    } elseif (isset(LABELS[$token->id])) {
        yield [LABELS[$token->id], 0, $size];
    } elseif ($token->is([T_OPEN_TAG, T_OPEN_TAG_WITH_ECHO])) {
        yield ['tag', 0, strlen(rtrim($token->text))];
    } elseif ($token->is(T_CLOSE_TAG)) {
        yield ['tag', 0, 2];
        yield ['host', 2, $size];
    } else {
        // What has letters now is a keyword, "yield from" or a cast.
        preg_match_all('/\w+/', $token->text, $words, PREG_OFFSET_CAPTURE);
        foreach ($words[0] as [$word, $at]) {
            $builtin = $token->is(CASTS) || str_ends_with($word, '__');
            yield [$builtin ? 'builtin' : 'keyword', $at, $at + strlen($word)];
        }
    }
}

/**
 * Follows the strings and braces that are open, since a quote or a } does not say what it closes.
 *
 * @param list<string> $open for each, the label of its text or of its }
 * @return ?string the token's label, if it is a part of a string
 */
function stringLabel(PhpToken $token, array &$open): ?string
{
    if ($token->is(T_ENCAPSED_AND_WHITESPACE)) {
        return $open[count($open) - 1];
    }
    if ($token->is([ord('"'), ord('`')])) {
        return end($open) === 'string' ? array_pop($open) : $open[] = 'string';
    }
    if ($token->is([T_END_HEREDOC, ord('}')])) {
        return array_pop($open) ?: null;
    }
    $label = match ($token->id) {
        T_START_HEREDOC => 'heredoc',
        T_CURLY_OPEN, T_DOLLAR_OPEN_CURLY_BRACES => 'interpolation',
        ord('{') => '',
        default => null,
    };
    if ($label !== null) {
        $open[] = $label;
    }
    return $label ?: null;
}

/** @return list<array{string, int, int}> */
function marks(string $text, int $flags = TOKEN_PARSE): array
{
    $marks = $open = [];
    $halted = false;
    foreach (PhpToken::tokenize($text, $flags) as $token) {
        $halted = $halted || $token->is(T_HALT_COMPILER);
        if ($halted && $token->is(T_INLINE_HTML)) {
            break; // data, which is never put out
        }
        $label = stringLabel($token, $open);
        if ($token->is([T_START_HEREDOC, T_END_HEREDOC])) {
            $label = 'marker';
        }
        foreach ($label === null ? parts($token) : [[$label, 0, strlen($token->text)]] as [$label, $start, $end]) {
            $last = count($marks) - 1;
            $goesOn = $last >= 0 && $marks[$last][0] === $label && $marks[$last][2] === $token->pos + $start;
            if ($goesOn && in_array($label, JOINED, true)) {
                $marks[$last][2] = $token->pos + $end;
            } else {
                $marks[] = [$label, $token->pos + $start, $token->pos + $end];
            }
        }
    }
    return $marks;
}

/** Returns the line that the runner expects for a file. */
function answer(string $path, callable $marks): string
{
    $text = file_get_contents($path);
    if ($text === false) {
        throw new RuntimeException("cannot read $path");
    }
    try {
        return implode(' ', array_merge(...$marks($text)));
    } catch (CompileError $error) {
        return '! ' . strtr($error->getMessage(), "\r\n", '  ');
    }
}

function serve(callable $marks): void
{
    while (($line = fgets(STDIN)) !== false) {
        echo answer(rtrim($line, "\n"), $marks), "\n";
    }
}

if (get_included_files()[0] === __FILE__) {
    serve(marks(...));
}
