import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Lists the tokens of the Kotlin compiler's lexer. It uses reflection, so that linting needs no compiler. */
final class KotlinOracle {
    private KotlinOracle() { }

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Class<?> type = Class.forName("org.jetbrains.kotlin.lexer.KotlinLexer");
        Method kind = type.getMethod("getTokenType");
        Method start = type.getMethod("getTokenStart");
        Method end = type.getMethod("getTokenEnd");
        Method advance = type.getMethod("advance");
        var paths = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String path : paths.lines().toList()) {
            // The compiler reads a file without its carriage returns and byte-order mark.
            String text = new String(Files.readAllBytes(Path.of(path)), StandardCharsets.UTF_8)
                .replace('\r', '\n').replaceFirst("^\uFEFF", " ");
            Object lexer = type.getConstructor().newInstance();
            type.getMethod("start", CharSequence.class).invoke(lexer, text);
            var marks = new StringBuilder();
            for (; kind.invoke(lexer) != null; advance.invoke(lexer)) {
                marks.append(kind.invoke(lexer) + " " + start.invoke(lexer) + " " + end.invoke(lexer) + " ");
            }
            System.out.println(marks);
        }
    }
}
