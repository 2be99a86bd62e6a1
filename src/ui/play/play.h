/* The screen on which a run is played. It turns the player's wishes into commands and shows what comes back.
 * All that it shows comes from `view` and the scene; `live` is only ever told things. */
#pragma once

#include "director/evolution/notices.h"
#include "game/view/travel.h"
#include "ui/app.h"
#include "ui/board/camera.h"
#include "ui/board/popups.h"
#include "ui/board/scene.h"
#include "ui/hud/hints.h"
#include "ui/play/outlook.h"
#include "ui/words.h"

enum { MOST_MESSAGES = 32, MOST_LAST_SEEN = 64, MOST_SLAIN = 12 };
/* Sizes of words over the map, in 64ths of a tile. */
enum { POPUP_SMALL = 17, POPUP_MEDIUM = 24, POPUP_LARGE = 34 };

typedef struct {
    Words words;
    Colour colour;
    int turn;
} Message;

/* A line that shows for a moment over the map; or, so as to hide nothing of a warband, in the top bar. */
typedef struct {
    Words words;
    Colour colour;
    Artwork picture;
    float seconds_left;
} Toast;

typedef struct {
    Descent offer;
    DescentChoice choice;
    int depth; /* of the floor that it follows */
    int hero;  /* whose perk the keys change */
    bool shows_ways;
    FloorNews news[PATH_COUNT]; /* of the ways that are evolved, as they come */
    bool has_news[PATH_COUNT];
} DescentPage;

struct Play {
    App *app;
    LiveRun *live;            /* NULL in a replay */
    FloorResult floor_result; /* of the current floor */
    float seconds_waited;
    float seconds_since_end;    /* of the floor */
    float seconds_before_offer; /* once the scene is still */
    View view;                  /* has no tiles before the first floor */
    Goal goal;
    Danger dangers[MOST_HEROES];
    int warned_turn; /* the player has been told that ending it may cost a hero */
    /* How many commands each order that can still be undone took. */
    int orders[MOST_HEROES * TOP_SPEED];
    int order_count;
    Search search;
    Events answer, batch;

    DescentPage descent;
    Selection selection;
    Point cursor;
    TypeSet pointed_call; /* the type under the pointer, in the band's panel */
    Aim aim;
    Outlook outlook;
    Travel travel;
    bool has_cursor, shows_threats, is_travelling;
    bool points_at_gauge;
    bool history_ended; /* a command since the last look cannot be undone */

    Scene scene;
    UnitView last_seen[MOST_LAST_SEEN]; /* monsters as last seen */
    int last_seen_count;
    UnitView slain[MOST_SLAIN]; /* in this fight against a warband */
    int slain_count;
    Popups popups;
    float relic_glows[MOST_RELICS]; /* seconds left, after taking effect */
    float flame_clock;              /* seconds */
    bool shows_fire;
    int drawn_tile; /* the size at which the tilemap was last whole */
    bool tilemap_is_behind;
    bool is_muted;
    bool is_spent;  /* a test run that is over, for the app to close */
    bool was_rated; /* or the player was asked, and passed */
    Camera camera;
    int drawn_back;            /* zoom levels, to fit a fight */
    Rect arena;                /* the tiles that the camera holds still on; empty when it is free */
    bool keeps_room_for_hints; /* above the arena */
    bool has_framed_fight;
    bool skips_board;                /* for the frame in which a fight begins, which has enough to do */
    Message messages[MOST_MESSAGES]; /* the newest first */
    int message_count;
    Toast toast;
    const Deed *deed;  /* being announced */
    float deed_left;   /* seconds */
    Words unlocked;    /* by the deeds announced so far */
    float banner_left; /* seconds */
    Hint hint;
    int hint_age; /* in orders given */
};

/* play.c: the run's course. Takes the live run. */
Play *play_new(App *app, LiveRun *live);
/* Accepts NULL. */
void play_free(Play *play);
/* Returns whether anything still moves. */
bool play_advance(Play *play, float seconds, bool is_paused);
void play_regenerate(Play *play);
void play_descend(Play *play, const DescentChoice *choice);
/* After a command. */
void play_refresh_view(Play *play);
/* Whether orders can be given. */
bool play_is_on(const Play *play);
void play_dismiss_hint(Play *play);
/* What the generator is doing, or NULL. In a blind test it does not give the recipe away. */
const char *play_activity(const Play *play, const Progress *progress);
/* For a Play without a live run, which shows what it is given: `view` from nothing, or `batch` leading to it.
 */
void play_show_afresh(Play *play);
void play_show_batch(Play *play);
/* Moves the camera and the effects on. Returns whether any still moves. */
bool play_animate(Play *play, float seconds);

/* play_orders.c */
/* Works out the aim again, after the cursor or the selection has changed. */
void play_aim(Play *play);
void play_command(Play *play, Command command);
/* Asks first, once, if a hero who could still move might die. */
void play_end_turn(Play *play);
/* Gives the aim's command, but asks first, once, if that might fell its hero. */
void play_carry_out_aim(Play *play);
/* Takes back the last order, however many moves it took. */
void play_undo(Play *play);
void play_travel(Play *play, TravelKind kind, int leader, Goal goal);
/* One turn of the journey, in which the heroes walk together. Returns how many commands that took. */
int play_travel_on(Play *play, TravelStatus *status);
/* Shows the batch of events, and takes stock. */
void play_present(Play *play);

/* play_input.c */
bool play_input(App *app, const Input *input);
/* Panning, zooming and pointing with the mouse. */
void play_point(Play *play, const Input *input);
/* Returns whether the action was one that gives no order, and so lets a journey go on. */
bool play_look_around(Play *play, const Input *input);

/* play_camera.c */
void play_fit_camera(Play *play);
/* Keeps the map still under the anchor. */
void play_zoom(Play *play, int steps, SDL_Point anchor);
typedef enum { FRAME_STILL, FRAME_AS_NEEDED, FRAME_AFRESH } Framing;
/* Brings the party, and what it faces, into view. */
void play_follow(Play *play, Framing framing);
/* A door to an unknown room counts as the tile beyond it. */
Point play_tile_under(const Play *play, SDL_Point pixel);
/* The tiles around all that the party has seen. */
Rect known_bounds(const View *view);

/* feedback.c: messages, sounds and effects for an event. The context is the Play. */
void play_give_feedback(void *context, const Event *event, bool is_skipped);
void play_say(Play *play, Colour colour, Words message);
void play_toast(Play *play, Colour colour, Artwork picture, Words message);
/* Says why not. */
void play_refuse(Play *play, const char *reason);

/* fight_feedback.c. `name` is that of the event's unit. Returns SOUND_COUNT for silence. */
Sound play_tell_of_fight(Play *play, const Event *event, const char *name);

/* build_feedback.c, likewise. */
Sound play_tell_of_build(Play *play, const Event *event, const char *name);

/* earlier_messages.c: those of this floor before a Continue, from the run's log. */
void play_recall_messages(Play *play);

/* board.c */
void board_draw(Play *play);

/* remark.c. It takes the screenshot, so the remark is about what is shown now. */
void remark_screen_open(Play *play);

/* descent.c */
void descent_screen_open(Play *play, const Descent *offer);

/* descent_news.c: what has become of the monsters, under the three ways. */
void descent_news_draw(Play *play, Rect strip);
