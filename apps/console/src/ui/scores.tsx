import { Progress, Text } from '@mantine/core';
import type { Attributes, Verdict } from '@upstander/contracts';
import { Fragment, type ReactNode } from 'react';
import classes from './scores.module.css';

