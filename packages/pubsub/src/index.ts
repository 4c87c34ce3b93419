export { iterateMessages, type Message, type MessagesOptions } from './messages';
export {
  SUBSCRIBE,
  Subscriptions,
  UNSUBSCRIBE,
  type Kind,
  type Listener,
  type Name,
  type Transport,
} from './subscriptions';
export { callListener, inCallersContext } from './support';
