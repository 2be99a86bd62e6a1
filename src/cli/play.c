#include "cli/cli.h"
static ExitStatus run_play(const Invocation *call)
{
    (void)call;
    return EXIT_BAD_USAGE;
}
const Subcommand PLAY_COMMAND = {"play", "", "Play the game.", 0, 0, NULL, run_play, NULL};
