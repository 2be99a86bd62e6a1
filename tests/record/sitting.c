#include "record/sitting.h"

#include "base/memory.h"
#include "game/game.h"
#include "record/user_files.h"
#include "support/check.h"

enum { BREAK_EVERY = 41 };

LiveRun *sitting_awaited(LiveRun *live)
{
    REQUIRE(live);
    while (live_run_poll(live).status == FLOOR_COMING)
        pause_briefly();
    REQUIRE(live->run->game);
    return live;
}

void sitting_begin(Sitting *sitting, uint64_t seed)
{
    sitting->folder = scratch_folder();
    write_brief_evolution(sitting->folder.text);
    sitting->environment =
        (RunEnvironment){{shipped_data().shipped, sitting->folder.text}, sitting->folder.text, {NULL, NULL}};
    sitting->live = sitting_awaited(live_run_start(
        &(RunOptions){seed, MODE_CAMPAIGN, DIFFICULTY_EASY, .recipe = "vaults"}, sitting->environment, NULL));
    sitting->old_save = NULL;
}

void sitting_end(Sitting *sitting)
{
    live_run_close(sitting->live);
    free(sitting->old_save);
    scratch_remove(sitting->folder.text);
}

/* After a kill the disk has an older save, and the log has the rest. */
void sitting_take_a_break(Sitting *sitting, bool is_kill)
{
    RunLabel *label = memory_clone(&sitting->live->label, 1, sizeof *label);
    live_run_close(sitting->live);
    Path path = user_file_path(sitting->folder.text, "saves", label->name, ".json");
    char *save = file_read_text(path.text, NULL);
    if (is_kill && sitting->old_save)
        REQUIRE(save_write_text(sitting->folder.text, label, sitting->old_save, NULL));
    free(sitting->old_save);
    sitting->old_save = save;
    sitting->live = sitting_awaited(live_run_resume(label->name, sitting->environment, NULL));
    free(label);
}

static void wait_for_generations(LiveRun *live)
{
    EvolutionStatus status;
    while (live_run_evolution(live, &status) && status.generation < live->label.evidence.sample_count)
        pause_briefly();
}

void sitting_play_floor(Sitting *sitting, Persona persona, Manner manner)
{
    Bot *bot = bot_new(bot_style(persona), 1);
    View view = {0};
    Events seen = {0};
    for (int i = 1; sitting->live->run->game->outcome == OUTCOME_PLAYING; i++) {
        if (manner >= WITH_CONTINUES && i % BREAK_EVERY == 0)
            sitting_take_a_break(sitting, manner == WITH_KILLS);
        if (manner == WAITING)
            wait_for_generations(sitting->live);
        view_update(&view, sitting->live->run->game);
        Command command = bot_choose(bot, &view);
        REQUIRE(live_run_submit(sitting->live, command, &seen, NULL));
        /* A person thinks twice. */
        if (i % 5 == 0 && live_run_submit(sitting->live, (Command){.kind = COMMAND_UNDO}, &seen, NULL))
            REQUIRE(live_run_submit(sitting->live, command, &seen, NULL));
    }
    REQUIRE(sitting->live->run->game->outcome == OUTCOME_DESCENDING);
    events_free(&seen);
    view_free(&view);
    bot_free(bot);
}

void sitting_await_ways(LiveRun *live)
{
    while (live_run_poll_ways(live))
        pause_briefly();
}
