// Model-written translation.
import type { Wording } from './kinds';

function carta(...paragraphs: string[]): string {
  return ['Hola, {name}:', ...paragraphs, '{library}'].join('\n\n');
}

const UNASKED =
  'El enlace sirve una sola vez, durante una hora. Si no lo pidió, ignore este mensaje: nada ha cambiado.';

export const es: Wording = {
  words: {
    charge: 'Cargo de la biblioteca',
    due: 'vence el',
    returned: 'devuelto',
    payment: 'Pago',
    more: 'más',
  },
  changes: {
    due: (date) => `ahora vence el ${date}`,
    kept: (branch, until) => `se lo guardamos en ${branch} hasta el ${until}`,
    waiting: 'por ahora no está disponible. Sigue en la lista de espera y le avisaremos',
    keptAgain: (branch, until) =>
      `su reserva vuelve a estar activa y se la guardamos en ${branch} hasta el ${until}`,
    waitingAgain:
      'su reserva vuelve a estar activa. Está de nuevo en la lista de espera y le avisaremos',
  },
  closure: {
    noun: 'un cierre',
    at: (branch) => `en ${branch}`,
    on: (date) => `el ${date}`,
    between: (first, last) => `del ${first} al ${last}`,
  },
  reasons: {
    overdue: 'multa por retraso',
    lost: 'precio del ejemplar perdido',
    damage: 'daños',
    no_copy: 'no nos queda ningún ejemplar para prestar',
    same_volume: 'ya tiene un préstamo o una reserva de este volumen',
  },
  templates: {
    checkout_receipt: {
      subject: 'Sus préstamos',
      body: carta('Se ha llevado en préstamo:', '{items}', '¡Que lo disfrute!'),
      line: '{title}, vence el {dueDate}',
    },
    loan_renewed: {
      subject: 'Préstamo renovado',
      body: carta('Hemos renovado lo siguiente para que pueda seguir leyendo:', '{items}'),
      line: '{title}, ahora vence el {dueDate}',
    },
    dates_moved: {
      subject: 'Nuevas fechas por {closure}',
      body: carta('Debido a {closure}, ha cambiado lo siguiente:', '{items}'),
      line: '{title}: {change}',
    },
    hold_placed: {
      subject: 'Su reserva está hecha',
      body: carta(
        'Está en la lista de espera de:',
        '{items}',
        'Le avisaremos cuando llegue su turno.',
      ),
      line: '{title}, número {position} en la lista',
    },
    hold_ready: {
      subject: 'Ya puede recoger su reserva',
      body: carta('Le guardamos lo siguiente:', '{items}', 'Traiga su tarjeta de la biblioteca.'),
      line: '{title}, en {branch} hasta el {expires}',
    },
    hold_expiring: {
      subject: 'Última oportunidad para recoger su reserva',
      body: carta('Lo siguiente pasará pronto a otra persona:', '{items}'),
      line: '{title}, en {branch} hasta el {expires}',
    },
    hold_not_ready: {
      subject: 'Su reserva ya no está lista',
      body: carta(
        'Lo sentimos: lo siguiente ya no está listo para recoger, así que no venga a buscarlo todavía.',
        '{items}',
        'Conserva su puesto en la lista de espera y le avisaremos cuando vuelva a estar listo. Puede ver su estado en su cuenta: {link}',
      ),
      line: '{title}',
    },
    hold_needs_membership: {
      subject: 'Su reserva ya no está lista: renueve su inscripción',
      body: carta(
        'Su inscripción ha vencido, así que no hemos podido seguir guardándole:',
        '{items}',
        'Renuévela en el mostrador. Conserva su puesto en la lista de espera, pero los ejemplares pasarán a otras personas hasta que lo haga.',
      ),
      line: '{title}',
    },
    hold_unfillable: {
      subject: 'No queda ningún ejemplar para su reserva',
      body: carta(
        'Lo sentimos: ya no tenemos ningún ejemplar para prestar de:',
        '{items}',
        'Conserva su puesto en la lista de espera por si conseguimos otro. Si prefiere no esperar, cancele la reserva: {link}',
      ),
      line: '{title}',
    },
    hold_expired: {
      subject: 'Su reserva ha caducado',
      body: carta('No pudimos guardarle más tiempo:', '{items}', 'Puede hacer una nueva reserva.'),
      line: '{title}',
    },
    hold_cancelled: {
      subject: 'Su reserva se ha cancelado',
      body: carta('Ya no está en la lista de espera de:', '{items}'),
      line: '{title}: {reason}',
    },
    due_soon: {
      subject: 'Vence pronto',
      body: carta('Devuelva o renueve a tiempo:', '{items}'),
      line: '{title}, vence el {dueDate}',
    },
    overdue: {
      subject: 'Préstamo vencido: devuélvalo o renuévelo',
      body: carta('Seguimos esperando:', '{items}'),
      line: '{title}, venció el {dueDate}',
    },
    fine_charged: {
      subject: 'Un cargo en su cuenta',
      body: carta('Hemos añadido a su cuenta:', '{items}', 'Su saldo es de {balance}.'),
      line: '{title}: {amount} ({reason})',
    },
    account_suspended: {
      subject: 'Préstamos suspendidos: debe {balance}',
      body: carta(
        'Debe {balance}, así que por ahora no puede pedir préstamos ni renovarlos. Podrá hacerlo en cuanto pague lo suficiente.',
      ),
      line: '',
    },
    receipt: {
      subject: 'Su recibo',
      body: carta('Este es su recibo:', '{items}', 'Su saldo es de {balance}.'),
      line: '{title}: {detail}',
    },
    first_pin: {
      subject: 'Elija un PIN para su tarjeta de la biblioteca',
      body: carta(
        'Con su tarjeta y un PIN puede llevarse préstamos en el quiosco, y renovar y reservar en línea. Abra este enlace para elegir su PIN:',
        '{link}',
        'El enlace sirve una sola vez, durante siete días.',
      ),
      line: '',
    },
    pin_reset: {
      subject: 'Elija un PIN nuevo',
      body: carta('Abra este enlace para elegir un PIN nuevo para su tarjeta:', '{link}', UNASKED),
      line: '',
    },
    password_reset: {
      subject: 'Elija una contraseña nueva',
      body: carta(
        'Abra este enlace para elegir una contraseña nueva para la aplicación del personal:',
        '{link}',
        UNASKED,
      ),
      line: '',
    },
  },
};
