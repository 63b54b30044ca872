import './no-eval.ts';
import 'leaflet/dist/leaflet.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { keepForOfflineUse } from './state/offline.ts';
import './styles/base.css';
import './styles/layout.css';
import './styles/forms.css';
import './styles/results.css';
import './styles/chart.css';
import './styles/passage.css';
import './styles/replay.css';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no root element');
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
keepForOfflineUse();
