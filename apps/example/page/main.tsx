import { createRoot } from 'react-dom/client';
import { ROOM } from '../src/room';
import { Room } from './room';
import './style.css';

const asked = new URLSearchParams(location.search).get('as');
const me = ROOM.members.find((member) => member === asked) ?? ROOM.members[0];
const root = document.getElementById('root');

document.title = `${me} · Example chat`;
if (root) createRoot(root).render(<Room me={me} />);
