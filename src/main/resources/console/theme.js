// Sets the theme before anything is drawn: the reader's choice, or else their system's.
{
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    document.documentElement.dataset.theme = localStorage.getItem('rollcast-theme') ?? (system.matches ? 'dark' : 'light');
    window.dispatchEvent(new Event('redraw'));
  };
  system.addEventListener('change', apply);
  window.addEventListener('choosetheme', ({ detail }) => {
    localStorage.setItem('rollcast-theme', detail);
    apply();
  });
  apply();
}
