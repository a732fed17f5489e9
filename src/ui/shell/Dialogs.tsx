import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { allFeatures } from '../common/features.ts';
import { openDialog, usePage } from '../common/store.ts';
import { Guarded } from '../common/Guarded.tsx';
import styles from './shell.module.css';

export default function Dialogs(): ReactNode {
  const wanted = usePage((page) => page.dialog);
  const dialog = allFeatures()
    .flatMap((feature) => feature.dialogs ?? [])
    .find(({ id }) => id === wanted);
  if (!dialog) return null;
  return (
    <ModalOverlay
      isOpen
      isDismissable
      shouldCloseOnInteractOutside={() => (window.event as UIEvent).detail !== 2}
      onOpenChange={() => openDialog(undefined)}
      className={styles.veil}
    >
      <Modal className={styles.modal}>
        <Dialog>
          <header>
            <Heading slot="title">{dialog.label}</Heading>
            <Button slot="close" className="button icon" aria-label="Close">
              <X aria-hidden />
            </Button>
          </header>
          <div className={styles.dialogBody}>
            <Guarded key={dialog.id}>
              <dialog.Content />
            </Guarded>
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
