#include "ui/audio/audio.h"

#include "base/memory.h"
#include "ui/audio/mixer.h"

#include <SDL.h>

enum { BUFFER_SAMPLES = 1024, QUIET_MILLISECONDS = 5000 };

struct Audio {
    SDL_AudioDeviceID device; /* 0 while there is none */
    bool has_failed;          /* to open, lately; trying for every sound would slow the game */
    bool was_used;            /* since the last update */
    uint64_t quiet_since;
    Clip clips[SOUND_COUNT]; /* rendered on first use */
    Mixer mixer;             /* shared with the audio thread, under the device's lock */
};

static void mix(void *mixer, Uint8 *stream, int bytes)
{
    mixer_fill(mixer, (void *)stream, bytes / (int)sizeof(int16_t));
}

/* The whole subsystem comes and goes, since its link to a sound server does not outlive that server. */
static bool open_device(Audio *audio)
{
    SDL_AudioSpec wanted = {.freq = SYNTH_RATE,
                            .format = AUDIO_S16SYS,
                            .channels = 1,
                            .samples = BUFFER_SAMPLES,
                            .callback = mix,
                            .userdata = &audio->mixer};
    if (SDL_InitSubSystem(SDL_INIT_AUDIO) != 0)
        return false;
    audio->device = SDL_OpenAudioDevice(NULL, 0, &wanted, NULL, 0);
    if (audio->device)
        SDL_PauseAudioDevice(audio->device, 0);
    else
        SDL_QuitSubSystem(SDL_INIT_AUDIO);
    return audio->device != 0;
}

static void close_device(Audio *audio)
{
    if (!audio->device)
        return;
    SDL_CloseAudioDevice(audio->device);
    SDL_QuitSubSystem(SDL_INIT_AUDIO);
    audio->device = 0;
    audio->mixer = (Mixer){0};
}

static void close_if_lost(Audio *audio)
{
    if (audio->device && SDL_GetAudioDeviceStatus(audio->device) == SDL_AUDIO_STOPPED)
        close_device(audio);
}

Audio *audio_new(void)
{
    return memory_new(1, sizeof(Audio));
}

void audio_free(Audio *audio)
{
    if (!audio)
        return;
    close_device(audio);
    for (int i = 0; i < SOUND_COUNT; i++)
        free(audio->clips[i].samples);
    free(audio);
}

void audio_play(Audio *audio, Sound sound, int volume)
{
    if (volume == 0 || audio->has_failed)
        return;
    close_if_lost(audio);
    audio->was_used = true;
    audio->has_failed = !audio->device && !open_device(audio);
    if (audio->has_failed)
        return;
    Clip *clip = &audio->clips[sound];
    if (!clip->samples)
        *clip = synth_render(sound);
    SDL_LockAudioDevice(audio->device);
    mixer_play(&audio->mixer, clip, volume);
    SDL_UnlockAudioDevice(audio->device);
}

bool audio_update(Audio *audio, uint64_t now)
{
    close_if_lost(audio);
    if (audio->was_used)
        audio->quiet_since = now;
    audio->was_used = false;
    if (now - audio->quiet_since >= QUIET_MILLISECONDS) { /* longer than any sound */
        close_device(audio);
        audio->has_failed = false;
    }
    return audio->device || audio->has_failed;
}
