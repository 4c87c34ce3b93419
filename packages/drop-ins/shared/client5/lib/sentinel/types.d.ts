export * from '../../index';
