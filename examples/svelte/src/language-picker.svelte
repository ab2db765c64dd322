<script lang="ts">
  import { useTranslator } from './i18n.js';

  let { onpick }: { onpick(locale: string): void } = $props();

  const NAMES = { en: 'English', pl: 'Polski', ar: 'العربية' };
  const t = useTranslator();

  $effect(() => {
    Object.assign(document.documentElement, { lang: t.locale, dir: t.dir });
  });
</script>

<nav aria-label={t('language')} aria-busy={t.isLoading}>
  {#each Object.entries(NAMES) as [locale, name] (locale)}
    <button lang={locale} aria-pressed={locale === t.locale} onclick={() => onpick(locale)}>
      {name}
    </button>
  {/each}
</nav>
