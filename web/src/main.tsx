import '@fontsource/fraunces/latin-600.css';
import '@fontsource/inter/latin-400.css';
import '@fontsource/inter/latin-600.css';
import 'chessground/assets/chessground.base.css';
import 'chessground/assets/chessground.brown.css';
import 'chessground/assets/chessground.cburnett.css';
import '@sabaki/shudan/css/goban.css';
import './styles/index.css';
import { render } from 'preact';
import { App } from './ui/shell/App';
import { start } from './ui/state';
import { applyTheme } from './ui/theme';

applyTheme();
render(<App />, document.body);
void start();
