<?php

// Labels a Blade template. The patterns of Laravel's compiler find the marks, and PhpToken labels the code.

declare(strict_types=1);

use Illuminate\View\Compilers\BladeCompiler;

require __DIR__ . '/php.php';

spl_autoload_register(function (string $class): void {
    require strtr($class, '\\', '/') . '.php';
});

// The compiler keeps no positions. These hide PHP's own functions from it, and hand back its pattern.
foreach (['Illuminate\View\Compilers', 'Illuminate\View\Compilers\Concerns'] as $namespace) {
    foreach (['preg_replace', 'preg_replace_callback'] as $function) {
        eval("namespace $namespace; function $function(string \$pattern): string { return \$pattern; }");
    }
}

// In the compiler's order. A directive that it does not know may be an application's, and is not judged.
const STEPS = [
    'storeVerbatimBlocks', 'storePhpBlocks', 'compileComments', 'tags', 'compileStatements',
    'compileRawEchos', 'compileEscapedEchos', 'compileRegularEchos', 'otherStatements',
];

function pattern(string $step): string
{
    $compiler = (new ReflectionClass(BladeCompiler::class))->newInstanceWithoutConstructor();
    return (new ReflectionMethod($compiler, $step))->invoke($compiler, '');
}

/**
 * Labels code that starts at an offset. Only what is not a whole expression or statement goes unparsed.
 *
 * @return list<array{string, int, int}>
 */
function code(string $code, int $offset, string $before, string $after, bool $whole): array
{
    try {
        $marks = marks("<?php $before$code\n$after");
    } catch (CompileError $error) {
        $marks = $whole ? throw $error : marks("<?php $before$code", 0);
    }
    $shift = $offset - strlen("<?php $before");
    $moved = array_map(fn (array $mark): array => [$mark[0], $mark[1] + $shift, $mark[2] + $shift], $marks);
    return array_values(array_filter($moved, fn (array $mark): bool => $mark[1] >= $offset));
}

/**
 * Labels what one of the compiler's steps matches.
 *
 * @param array<array{string, int}> $groups the text and offset of the match, and of each group
 * @return list<array{string, int, int}>
 */
function construct(string $step, array $groups): array
{
    [$text, $start] = $groups[0];
    $end = $start + strlen(rtrim($text));
    [$inner, $from] = $groups[1];
    $to = $from + strlen($inner);
    if ($step === 'compileComments') {
        return [['comment', $start, $end]];
    }
    if (str_starts_with($step, 'store')) {
        $body = $step === 'storePhpBlocks' ? code($inner, $from, '', '', false) : [['host', $from, $to]];
        return [['keyword', $start, $from], ...$body, ['keyword', $to, $end]];
    }
    if ($step === 'compileStatements') {
        [$arguments, $at] = $groups[3] ?? ['', $end];
        return [['keyword', $start, $to], ...code($arguments, $at, 'f', ';', false)];
    }
    if ($step === 'otherStatements' || $inner === '@') {
        return [['unjudged', $start, $end]];
    }
    [$code, $at] = $groups[2];
    $size = $step === 'compileRegularEchos' ? 2 : 3;
    $marks = code($code, $at, 'echo(', ');', !str_ends_with($code, ';'));
    return [['mark', $start, $start + $size], ...$marks, ['mark', $end - $size, $end]];
}

/** @return list<array{string, int, int}> */
function template(string $text): array
{
    $marks = [];
    $rest = $text; // what has been labelled is a NUL here
    foreach (STEPS as $step) {
        foreach ($step === 'tags' ? [tags($rest)] : constructs($step, $rest) as $found) {
            foreach ($found as [$label, $start, $end]) {
                // These may hold what an earlier step has taken.
                if ($label === 'comment' || $label === 'unjudged') {
                    $marks = array_filter($marks, fn (array $mark): bool => $mark[2] <= $start || $end <= $mark[1]);
                }
                $marks[] = [$label, $start, $end];
                $rest = substr_replace($rest, str_repeat("\0", $end - $start), $start, $end - $start);
            }
        }
    }
    preg_match_all('/[^\0]+/', $rest, $runs, PREG_OFFSET_CAPTURE);
    $host = array_map(fn (array $run): array => ['host', $run[1], $run[1] + strlen($run[0])], $runs[0]);
    return [...array_filter($marks, fn (array $mark): bool => $mark[0] !== ''), ...$host];
}

/** @return Generator<list<array{string, int, int}>> the marks of each match, with no label for all of it */
function constructs(string $step, string $text): Generator
{
    $pattern = pattern($step === 'otherStatements' ? 'compileStatements' : $step);
    preg_match_all($pattern, $text, $matches, PREG_SET_ORDER | PREG_OFFSET_CAPTURE);
    foreach ($matches as $groups) {
        if ($step !== 'compileStatements' || method_exists(BladeCompiler::class, 'compile' . $groups[1][0])) {
            yield [...construct($step, $groups), ['', $groups[0][1], $groups[0][1] + strlen(rtrim($groups[0][0]))]];
        }
    }
}

/**
 * Labels what lies between PHP's own tags.
 *
 * @return list<array{string, int, int}>
 */
function tags(string $text): array
{
    $found = array_values(array_filter(marks($text, 0), fn (array $mark): bool => $mark[0] !== 'host'));
    foreach (PhpToken::tokenize($text) as $token) {
        if (!$token->is(T_INLINE_HTML)) {
            $found[] = ['', $token->pos, $token->pos + ($token->is(T_CLOSE_TAG) ? 2 : strlen($token->text))];
        }
    }
    return $found;
}

serve(template(...));
