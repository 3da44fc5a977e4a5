
/* Follows a scanner. For each LENGTH:TEXT of the input, it prints a line: @START for
   a match, =VALUE for a return, and ! at a fatal error. Each text has a process of its own. */

#include <sys/wait.h>
#include <unistd.h>

static char *driver_text;

static void report(const char *match) { printf("@%ld ", (long)(match - driver_text)); }

static void give_up(void) {
	puts("!");
	fflush(stdout);
	_exit(0);
}

int main(void) {
	size_t length;
	while (scanf("%zu:", &length) == 1) {
		driver_text = calloc(length + 2, 1);
		if (fread(driver_text, 1, length, stdin) != length)
			return 1;
		if (fork() == 0) {
			alarm(60); /* in case it never gets past some text */
			yy_scan_buffer(driver_text, length + 2);
			for (int value; (value = yylex()) != 0;)
				printf("=%d ", value);
			puts("");
			fflush(stdout);
			_exit(0);
		}
		int status;
		if (wait(&status) < 0 || status != 0)
			return 1;
		free(driver_text);
	}
	return 0;
}
