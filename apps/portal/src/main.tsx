import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Portal } from './shell/portal';
import './styles/theme.css';
import './styles/parts.css';

// The checker is the one page that needs no link.
if (location.pathname === import.meta.env.BASE_URL) location.replace('checker');

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root.');

createRoot(root).render(
  <StrictMode>
    <Portal />
  </StrictMode>,
);
