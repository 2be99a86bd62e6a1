#include "ui/speaker.h"

#include "base/memory.h"

#include <SDL.h>

enum { CHANNELS = 8, BUFFER_SAMPLES = 1024, TOO_SOON = SYNTH_RATE / 25 };

typedef struct {
    const Clip *clip; /* NULL when free */
    int position, volume;
} Channel;

struct Speaker {
    SDL_AudioDeviceID device; /* 0 if there is none */
    bool awake;
    Clip clips[SOUND_COUNT];    /* rendered on first use */
    Channel channels[CHANNELS]; /* shared with the audio thread, under the device's lock */
};

static void mix(void *context, Uint8 *stream, int bytes)
{
    Speaker *speaker = context;
    SDL_memset(stream, 0, (size_t)bytes);
    for (int i = 0; i < CHANNELS; i++) {
        Channel *channel = &speaker->channels[i];
        if (!channel->clip)
            continue;
        int count = SDL_min(bytes / (int)sizeof(int16_t), channel->clip->count - channel->position);
        SDL_MixAudioFormat(stream, (const Uint8 *)&channel->clip->samples[channel->position], AUDIO_S16SYS,
                           (Uint32)count * sizeof(int16_t), channel->volume);
        channel->position += count;
        if (channel->position == channel->clip->count)
            channel->clip = NULL;
    }
}

Speaker *speaker_new(void)
{
    Speaker *speaker = memory_new(1, sizeof *speaker);
    SDL_AudioSpec wanted = {.freq = SYNTH_RATE,
                            .format = AUDIO_S16SYS,
                            .channels = 1,
                            .samples = BUFFER_SAMPLES,
                            .callback = mix,
                            .userdata = speaker};
    if (SDL_InitSubSystem(SDL_INIT_AUDIO) == 0)
        speaker->device = SDL_OpenAudioDevice(NULL, 0, &wanted, NULL, 0);
    return speaker;
}

void speaker_free(Speaker *speaker)
{
    if (!speaker)
        return;
    if (speaker->device)
        SDL_CloseAudioDevice(speaker->device);
    for (int i = 0; i < SOUND_COUNT; i++)
        free(speaker->clips[i].samples);
    free(speaker);
}

void speaker_play(Speaker *speaker, Sound sound, int volume)
{
    if (!speaker->device || volume == 0)
        return;
    Clip *clip = &speaker->clips[sound];
    if (!clip->samples)
        *clip = synth_render(sound);
    SDL_LockAudioDevice(speaker->device);
    Channel *vacant = NULL;
    bool just_played = false; /* five heroes stepping together would be five times as loud */
    for (int i = 0; i < CHANNELS; i++) {
        Channel *channel = &speaker->channels[i];
        vacant = channel->clip ? vacant : channel;
        just_played |= channel->clip == clip && channel->position < TOO_SOON;
    }
    if (vacant && !just_played)
        *vacant = (Channel){clip, 0, volume * SDL_MIX_MAXVOLUME / 100};
    SDL_UnlockAudioDevice(speaker->device);
    if (!speaker->awake)
        SDL_PauseAudioDevice(speaker->device, 0);
    speaker->awake = true;
}

bool speaker_update(Speaker *speaker)
{
    if (!speaker->awake)
        return false;
    SDL_LockAudioDevice(speaker->device);
    speaker->awake = false;
    for (int i = 0; i < CHANNELS; i++)
        speaker->awake |= speaker->channels[i].clip != NULL;
    SDL_UnlockAudioDevice(speaker->device);
    speaker->awake &= SDL_GetAudioDeviceStatus(speaker->device) == SDL_AUDIO_PLAYING;
    if (!speaker->awake)
        SDL_PauseAudioDevice(speaker->device, 1);
    return speaker->awake;
}
