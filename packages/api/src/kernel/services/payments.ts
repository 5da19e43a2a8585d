import type { Money, MoneyUnit } from '@carrel/domain';

export interface CheckoutOrder {
  paymentId: string;
  amount: Money;
  unit: MoneyUnit;
  /** What the payer sees. It never names a title. */
  description: string;
  returnUrl: string;
  cancelUrl: string;
  expiresAt: string;
}

/** What the provider says about one checkout page, in a verified webhook or when asked. */
export interface CheckoutReport {
  paymentId: string;
  sessionId: string;
  state: 'paid' | 'processing' | 'failed' | 'expired';
  /** As a plain decimal, such as `12.50`: the provider's units need not be the library's. */
  amount: string;
  currency: string;
  returnUrl: string | null;
}

export interface PaymentGateway {
  /** The least amount that the provider can take and that covers this one. */
  roundUp(amount: Money, unit: MoneyUnit): Money;
  /** Opens a payment page. Asking twice for one payment gives the same page. */
  openCheckout(order: CheckoutOrder): Promise<{ sessionId: string; url: string }>;
  /** Ends a page, or says how it had ended already. Null if the provider does not know it. */
  closeCheckout(sessionId: string): Promise<CheckoutReport | null>;
  /** Null while the page is open, or if the provider does not know it. */
  readCheckout(sessionId: string): Promise<CheckoutReport | null>;
}

/** There only when the library has given a provider's keys. */
export interface PaymentService {
  gateway: PaymentGateway;
  /** Where the payer is sent back to, with no slash at the end. */
  publicUrl: string;
}
